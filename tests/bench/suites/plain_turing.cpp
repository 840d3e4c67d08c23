// The baseline of the Turing benchmarks: one table look-up for each step, and no search for loops.
// Usage: plain_turing 1RB1LB_1LA1RZ MAX_STEPS. It prints the steps made and the cells that are not blank.
#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <string>
#include <vector>

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  struct Rule {
    std::uint8_t write = 0;
    std::int8_t move = 0;  ///< 0 for no move
    std::uint8_t next = 0;
  };
  std::array<std::array<Rule, 16>, 26> table{};
  const std::string code = argv[1];
  for (std::size_t at = 0, state = 0, symbol = 0; at + 2 < code.size(); at += 3, ++symbol) {
    if (code[at] == '_') {
      ++at;
      ++state;
      symbol = 0;
    }
    if (code[at] == '-') continue;
    table[state][symbol] = {static_cast<std::uint8_t>(code[at] - '0'),
                            static_cast<std::int8_t>(code[at + 1] == 'L' ? -1 : 1),
                            static_cast<std::uint8_t>(code[at + 2] - 'A')};
  }

  const unsigned long long most_steps = std::stoull(argv[2]);
  std::vector<std::uint8_t> tape(1 << 21);
  std::size_t head = tape.size() / 2;
  std::uint8_t state = 0;
  unsigned long long steps = 0;
  for (; steps < most_steps && head < tape.size(); ++steps) {
    const Rule rule = table[state][tape[head]];
    if (rule.move == 0) break;
    tape[head] = rule.write;
    head += rule.move;
    state = rule.next;
  }
  std::printf("%llu %zu\n", steps, tape.size() - std::count(tape.begin(), tape.end(), 0));
}
