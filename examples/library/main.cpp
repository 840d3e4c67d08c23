// Prints the minimal DFA of the regular language on its command line, written in any format.
#include <iostream>
#include <libauto/finite/minimize.hpp>
#include <libauto/formats/io.hpp>
#include <libauto/object/regular.hpp>

int main(int argc, char** argv) {
  try {
    af::Budget budget;
    const af::Object language = af::read_object(argc > 1 ? argv[1] : "(a+b)*abb");
    const af::Dfa minimal = af::minimize(af::to_dfa(language, budget), budget);
    std::cout << minimal.states.size() << " states\n" << af::write_object(minimal, "table");
  } catch (const af::Error& error) {
    std::cerr << af::render_diagnostic(error.diagnostic, "error");
    return 2;
  }
}
