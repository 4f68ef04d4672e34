ttr_sources += files()
