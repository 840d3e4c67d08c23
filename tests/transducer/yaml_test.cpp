#include <gtest/gtest.h>

#include "tests/support/formats.hpp"
#include "tests/transducer/machines.hpp"

namespace af {
namespace {

/// States called Q0, Q1, … take the fast writer; with a letter added, they take the general one.
template <class Machine>
void expect_writers_agree(Machine machine, Random& random) {
  const std::vector<std::string>& names = test::awkward_names();
  const std::size_t first = random.between(0, names.size() - 3);
  machine.alphabet = {names[first], names[first + 1]};
  machine.outputs = {names[first + 1], names[first + 2]};
  machine.states = Names::numbered(machine.states.size(), "Q");
  const std::string fast = write_object(machine, "yaml");
  Names lettered;
  for (State state = 0; state < machine.states.size(); ++state) lettered.intern(filled("Q{}Q", state));
  machine.states = lettered;
  std::string general = write_object(machine, "yaml");
  for (State state = 0; state < lettered.size(); ++state) {
    const std::string name = lettered[state];
    for (std::size_t at = 0; (at = general.find(name, at)) != std::string::npos;)
      general.erase(at + name.size() - 1, 1);
  }
  EXPECT_EQ(fast, general);
}

TEST(TransducerYaml, BothWritersGiveTheSameBytes) {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    expect_writers_agree(test::random_mealy(random, 12), random);
    expect_writers_agree(test::random_moore(random, 12), random);
  }
}

}  // namespace
}  // namespace af
