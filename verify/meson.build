verify_sources = files(
)

libverify = static_library('ttr-verify', verify_sources, dependencies: ttr_dep)
verify_dep = declare_dependency(link_with: libverify, dependencies: ttr_dep)
