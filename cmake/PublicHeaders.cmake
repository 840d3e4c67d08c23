# The public interface: the headers that are installed, and that later releases keep working.

set(AFTOOLS_PUBLIC_HEADERS
    algebra/structures
    core/alphabet core/budget core/error core/ids core/lists core/messages core/names core/property core/random
    course/exercise course/generate course/grading/grader course/grading/result course/grading/seal
    finite/automaton finite/closure finite/compare finite/determinize finite/isomorphism finite/minimize
    finite/moves finite/operations finite/pair_table finite/product finite/properties finite/refine finite/run
    finite/words
    grammar/analysis grammar/grammar grammar/linear grammar/transform
    object/language object/language_compare object/object object/properties object/regular
    omega/buchi omega/lasso
    parsing/chart parsing/dotted parsing/recognizer parsing/renaming parsing/rewriting parsing/tree
    parsing/word_cursor
    pushdown/acceptance pushdown/from_grammar pushdown/pda pushdown/to_grammar
    regex/derivatives regex/equations regex/glushkov regex/regex regex/thompson regex/to_regex
    transducer/compare transducer/convert transducer/distinguish transducer/machines transducer/reduce
    transducer/run
    turing/machine turing/run turing/tape
    weighted/automaton)

set(AFTOOLS_PUBLIC_FORMATS_HEADERS course/exercise_file io options sink source)
