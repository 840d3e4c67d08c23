# The public interface: the headers that are installed, and that later releases keep working.

set(AFTOOLS_PUBLIC_HEADERS
    core/alphabet core/budget core/error core/ids core/lists core/messages core/names core/property core/random
    finite/automaton finite/compare finite/determinize finite/minimize finite/moves finite/pair_table
    finite/product finite/refine)

set(AFTOOLS_PUBLIC_FORMATS_HEADERS io options sink source file_sink document/render picture/picture)
