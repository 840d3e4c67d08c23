#include "libauto/explain/regex_from_nfa.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"
#include "libauto/regex/print.hpp"

namespace af {
namespace {

class RegexWorking {
  using Arc = ToRegexSteps::Arc;
  using Place = RegexPrinter::Place;

 public:
  RegexWorking(Document& document, const ToRegexSteps& steps)
      : document_(document),
        steps_(steps),
        printer_(display_printer(steps.alphabet)),
        names_(steps.names),
        start_(names_.add_fresh("s")),
        end_(names_.add_fresh("f")) {}

  void write() {
    const ToRegexMethod method = steps_.method;
    document_.heading(method == ToRegexMethod::kElimination ? tr("State elimination")
                      : method == ToRegexMethod::kArden     ? tr("Equations and Arden's lemma")
                                                            : tr("Kleene's construction"));
    if (!steps_.useless.empty()) {
      document_.paragraph(
          say(msg("No accepted word passes through {}, which can be left out."), {listed(steps_.useless)}));
    }
    if (steps_.arcs.empty()) {
      document_.cut_short(steps_.order.size());
    } else if (method == ToRegexMethod::kKleene) {
      write_kleene();
    } else if (method == ToRegexMethod::kArden) {
      write_arden();
    } else {
      write_elimination();
    }
    document_.heading(tr("The expression"), 2);
    document_.formulas({math(show(steps_.result))});
  }

 private:
  std::string show(std::uint32_t node, Place place = Place::kAlone) const {
    return printer_.print(steps_.nodes, node, place);
  }
  bool is_empty_word(std::uint32_t node) const { return steps_.nodes[node].op == Regex::Op::kEmptyWord; }
  Text listed(const std::vector<State>& states) const {
    std::vector<std::string> names;
    for (std::size_t at = 0; at < std::min(states.size(), Document::kMostRows); ++at)
      names.push_back(names_[states[at]]);
    return math(joined(names, ", ") + (names.size() < states.size() ? ", …" : ""));
  }
  /// `before = after`, or one of them if they are the same.
  static std::string simplified(const std::string& before, const std::string& after) {
    return before == after ? after : before + " = " + after;
  }
  void show_lines(std::vector<Text> lines) {
    const std::size_t all = lines.size();
    lines.resize(std::min(all, Document::kMostRows));
    if (all > 0) document_.formulas(std::move(lines));
    document_.cut_short(all - std::min(all, Document::kMostRows));
  }

  void draw(const std::vector<Arc>& arcs) {
    constexpr std::size_t kMostArcs = 30;
    constexpr std::size_t kLongestLabel = 40;
    if (arcs.size() > kMostArcs) return;
    Diagram diagram;
    std::vector<std::uint32_t> node_of(names_.size(), kNone);
    const auto node = [&](State state) {
      if (node_of[state] == kNone) {
        node_of[state] = static_cast<std::uint32_t>(diagram.nodes.size());
        diagram.nodes.push_back({names_[state], {}, state == start_, state == end_});
      }
      return node_of[state];
    };
    node(start_);
    for (const Arc& arc : arcs) {
      if (character_count(show(arc.label)) > kLongestLabel) return;
      diagram.arrows.push_back({node(arc.source), node(arc.target), {show(arc.label)}});
    }
    document_.figure(std::move(diagram));
  }

  std::string arrow(const Arc& arc) const { return names_[arc.source] + " → " + names_[arc.target] + ": "; }

  void write_elimination() {
    document_.paragraph(say(msg("Add a new start state {0} and a new accepting state {1}, and label each "
                                "arrow with an expression."),
                            {math(names_[start_]), math(names_[end_])}));
    std::vector<Arc> arcs = steps_.arcs;
    std::stable_partition(arcs.begin(), arcs.end(), [&](const Arc& arc) { return arc.source == start_; });
    std::vector<Text> lines;
    lines.reserve(arcs.size());
    for (const Arc& arc : arcs) lines.push_back(math(arrow(arc) + show(arc.label)));
    show_lines(std::move(lines));
    draw(steps_.arcs);
    document_.paragraph(say(msg("The states are removed in the order {}. Each path through a state becomes "
                                "one arrow: the way in, the loop repeated, and the way out."),
                            {listed(steps_.order)}));
    for (const ToRegexSteps::Removal& removal : steps_.removals) {
      const Text name = math(names_[removal.state]);
      document_.heading(say(msg("Removing {}"), {name}), 2);
      document_.paragraph(removal.loop == kNone
                              ? say(msg("{} has no loop."), {name})
                              : say(msg("The loop of {0} is {1}."), {name, math(show(removal.loop))}));
      lines.clear();
      for (const ToRegexSteps::Bypass& bypass : removal.bypasses) {
        std::string path = bypass.before == kNone ? "" : show(bypass.before) + " + ";
        path += show(bypass.in, Place::kFactor) + " · ";
        if (removal.loop != kNone) path += show(removal.loop, Place::kRepeated) + "* · ";
        path += show(bypass.out, Place::kFactor);
        lines.push_back(math(arrow(bypass.arc) + simplified(path, show(bypass.arc.label))));
      }
      show_lines(std::move(lines));
      draw(removal.left);
    }
  }

  std::string unknown(State state) const {
    if (state == start_) return names_.contains("L") ? "L₀" : "L";
    return steps_.from_equations ? names_[state] : "L(" + names_[state] + ")";
  }

  std::string term(std::uint32_t label, State target) const {
    if (target == end_) return show(label);
    if (is_empty_word(label)) return unknown(target);
    return show(label, Place::kFactor) + (steps_.from_equations ? "" : " ") + unknown(target);
  }

  /// The terms of the equation of `source`, but for the one in `left_out`.
  std::string right_side(const std::vector<Arc>& arcs, State source, State left_out = kNone) const {
    std::vector<std::string> terms;
    for (const Arc& arc : arcs) {
      if (arc.source == source && arc.target != left_out) terms.push_back(term(arc.label, arc.target));
    }
    return terms.empty() ? "∅" : joined(terms, " + ");
  }

  void write_arden() {
    if (!steps_.from_equations) {
      document_.paragraph(say(msg("Let {0} be the words accepted from the state {1}. Its equation has a term "
                                  "for each move, and {2} if {1} accepts."),
                              {math("L(q)"), math("q"), math("ε")}));
    }
    std::vector<State> states = steps_.order;
    std::sort(states.begin(), states.end());
    std::vector<Text> lines;
    lines.reserve(states.size());
    for (const State state : states)
      lines.push_back(math(unknown(state) + " = " + right_side(steps_.arcs, state)));
    show_lines(std::move(lines));
    document_.paragraph(say(msg("The language is {0}. By Arden's lemma, the least solution of {1} is {2}; it "
                                "is the only one unless {3} holds the empty word."),
                            {math(unknown(start_) + " = " + right_side(steps_.arcs, start_)),
                             math("X = αX + β"), math("X = α*β"), math("α")}));
    const std::vector<Arc>* before = &steps_.arcs;
    for (const ToRegexSteps::Removal& removal : steps_.removals) {
      const std::string name = unknown(removal.state);
      document_.heading(say(msg("Solving for {}"), {math(name)}), 2);
      if (removal.loop == kNone) {
        document_.paragraph(
            say(msg("{} is not on its own right side, so its equation is its solution."), {math(name)}));
      } else {
        document_.paragraph(say(msg("Arden's lemma, with {0} and {1}, gives:"),
                                {math("α = " + show(removal.loop)),
                                 math("β = " + right_side(*before, removal.state, removal.state))}));
      }
      document_.formulas({math(name + " = " + right_side(removal.solved, removal.state))});
      lines.clear();
      State previous = kNone;
      for (const ToRegexSteps::Bypass& bypass : removal.bypasses) {
        const State changed = bypass.arc.source;
        if (changed != previous && &removal != &steps_.removals.back())
          lines.push_back(math(unknown(changed) + " = " + right_side(removal.left, changed)));
        previous = changed;
      }
      if (!lines.empty()) document_.paragraph(tr("Put this into the other equations, and simplify:"));
      show_lines(std::move(lines));
      before = &removal.left;
    }
  }

  void write_kleene() {
    const std::vector<State>& order = steps_.order;
    const auto entry = [&](std::size_t round, std::size_t from, std::size_t to) {
      return filled("R^{{{}}}({}, {})", round, names_[order[from]], names_[order[to]]);
    };
    document_.paragraph(
        say(msg("Take the states in the order {0}. {1} describes the paths from {2} to {3} that pass only "
                "through the first {4} of them. Round 0 has the single moves, and {5} from each state to "
                "itself."),
            {listed(order), math("R^{k}(p, q)"), math("p"), math("q"), math("k"), math("ε")}));
    constexpr std::size_t kMostEntries = 16 * Document::kMostRows;
    const std::size_t rounds =
        std::min(steps_.matrices.size(), 1 + kMostEntries / (order.size() * order.size()));
    for (std::size_t round = 0; round < rounds; ++round) {
      document_.heading(tr("Round {}", round), 2);
      if (round > 0) {
        const Text rule = math(filled(
            "R^{{{0}}}(p, q) = R^{{{1}}}(p, q) + R^{{{1}}}(p, {2}) R^{{{1}}}({2}, {2})* R^{{{1}}}({2}, q)",
            round, round - 1, names_[order[round - 1]]));
        document_.paragraph(say(msg("Paths may now pass through {0}: {1}. These entries change:"),
                                {math(names_[order[round - 1]]), rule}));
      }
      std::vector<Text> lines;
      for (std::size_t from = 0; from < order.size(); ++from) {
        for (std::size_t to = 0; to < order.size(); ++to) {
          const std::uint32_t now = steps_.matrices[round][from][to];
          if (round == 0) lines.push_back(math(entry(0, from, to) + " = " + show(now)));
          if (round == 0 || now == steps_.matrices[round - 1][from][to]) continue;
          const ToRegexSteps::Matrix& old = steps_.matrices[round - 1];
          const std::size_t via = round - 1;
          lines.push_back(
              math(filled("{} = {} + {} · {}* · {} = {}", entry(round, from, to), show(old[from][to]),
                          show(old[from][via], Place::kFactor), show(old[via][via], Place::kRepeated),
                          show(old[via][to], Place::kFactor), show(now))));
        }
      }
      if (lines.empty()) document_.paragraph(tr("None."));
      show_lines(std::move(lines));
    }
    document_.cut_short(steps_.matrices.size() - rounds);

    const auto index = [&](State state) {
      return std::find(order.begin(), order.end(), state) - order.begin();
    };
    std::vector<std::string> terms;
    for (const Arc& in : steps_.arcs) {
      for (std::size_t at = 0; in.source == start_ && at < steps_.arcs.size(); ++at) {
        const Arc& out = steps_.arcs[at];
        if (out.target != end_) continue;
        terms.push_back(entry(order.size(), index(in.target), index(out.source)) +
                        (is_empty_word(out.label) ? "" : " " + show(out.label, Place::kFactor)));
      }
    }
    document_.paragraph(say(msg("The language is that of the paths from the start to acceptance: {}."),
                            {math(shortened(joined(terms, " + "), 400))}));
  }

  Document& document_;
  const ToRegexSteps& steps_;
  RegexPrinter printer_;
  Names names_;
  State start_;
  State end_;
};

}  // namespace

void explain_to_regex(Document& document, const ToRegexSteps& steps) {
  RegexWorking(document, steps).write();
}

}  // namespace af
