#include "libauto/finite/implications.hpp"

#include <algorithm>

namespace af {

void Implications::add(Lists::List premises, Lists::List conclusions) {
  if (premises.empty()) {
    unconditional_.insert(unconditional_.end(), conclusions.begin(), conclusions.end());
    return;
  }
  watchers_[premises.back()].push_back(premises_.size());
  premises_.push_back(premises);
  conclusions_.push_back(conclusions);
}

void Implications::include(Lists::List states) {
  for (const State state : states) {
    if (!member_[state]) members_.push_back(state);
    member_[state] = true;
  }
}

std::size_t Implications::saturate(Lists::List states) {
  for (const State state : members_) member_[state] = false;
  members_.clear();
  include(unconditional_);
  include(states);
  std::size_t work = unconditional_.size() + states.size();
  // NOLINTNEXTLINE(modernize-loop-convert): the loop adds to `members_`
  for (std::size_t next = 0; next < members_.size(); ++next) {
    std::vector<std::uint32_t>& watching = watchers_[members_[next]];
    std::size_t kept = 0;
    for (const std::uint32_t rule : watching) {
      const Lists::List premises = premises_[rule];
      const auto missing =
          std::find_if(premises.begin(), premises.end(), [&](State state) { return !member_[state]; });
      work += 1 + static_cast<std::size_t>(missing - premises.begin());
      if (missing != premises.end()) {
        watchers_[*missing].push_back(rule);
        continue;
      }
      watching[kept++] = rule;
      include(conclusions_[rule]);
      work += conclusions_[rule].size();
    }
    watching.resize(kept);
  }
  return work;
}

}  // namespace af
