ttr_sources += files(
)
