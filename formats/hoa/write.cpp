#include "formats/hoa/hoa.hpp"
#include "libauto/omega/product.hpp"
#include "libauto/omega/propositions.hpp"

namespace af::hoa {
namespace {

void write_string(std::string_view name, Sink& out) {
  out << " \"";
  for (const char c : name) {
    if (c == '"' || c == '\\' || c == '\n' || c == '\r') out << '\\';
    out << (c == '\n' ? 'n' : c == '\r' ? 'r' : c);
  }
  out << '"';
}

/// p0, p1, …: as many as it takes to number the symbols in binary.
std::vector<std::string> binary_digits(std::uint32_t symbols) {
  std::size_t count = 0;
  while (std::uint64_t{1} << count < symbols) ++count;
  if (count > kMostPropositions)
    throw Error(tr("{} propositions are too many; the most is {}", count, kMostPropositions));
  return Names::numbered(count, "p").list();
}

std::string label_of(Symbol valuation, std::size_t propositions) {
  std::string label = propositions == 0 ? "[t" : "[";
  for (std::size_t bit = 0; bit < propositions; ++bit) {
    label += filled("{}{}{}", bit > 0 ? "&" : "", (valuation >> bit & 1U) == 0 ? "!" : "", bit);
  }
  return label + "] ";
}

}  // namespace

void write(const Object& object, const WriteOptions& /*options*/, Sink& out) {
  const auto* buchi = std::get_if<Buchi>(&object);
  if (buchi == nullptr) throw cannot_hold("hoa", kind_of(object));
  const auto own = propositions_of(buchi->alphabet);
  const std::vector<std::string> propositions = own ? *own : binary_digits(buchi->alphabet.size());
  std::vector<std::string> labels;
  for (const Symbol valuation : translation(buchi->alphabet, own ? valuations(*own) : buchi->alphabet)) {
    labels.push_back(label_of(valuation, propositions.size()));
  }

  out << filled("HOA: v1\nStates: {}\n", buchi->states.size());
  for (const State start : buchi->starts) out << filled("Start: {}\n", start);
  out << filled("AP: {}", propositions.size());
  for (const std::string& name : propositions) write_string(name, out);
  if (!own) {
    out << '\n' << kSymbolsHeader;
    for (const std::string& name : buchi->alphabet.list()) write_string(name, out);
  }
  out << "\nacc-name: Buchi\nAcceptance: 1 Inf(0)\nproperties: trans-labels explicit-labels state-acc"
      << (is_deterministic(*buchi) ? " deterministic" : "") << "\n--BODY--\n";
  for (State state = 0; state < buchi->states.size(); ++state) {
    const std::string number = std::to_string(state);
    out << "State: " << number;
    if (const std::string name = buchi->states[state]; name != "q" + number) write_string(name, out);
    out << (buchi->accepting[state] ? " {0}\n" : "\n");
    for (const Move& move : buchi->moves.from(state))
      out << labels[move.symbol] << std::to_string(move.target) << '\n';
  }
  out << "--END--\n";
}

}  // namespace af::hoa
