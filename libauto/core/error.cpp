#include "libauto/core/error.hpp"

#include "libauto/core/messages.hpp"

namespace af {

Error::Error(std::string message, std::string hint, std::optional<Span> span)
    : diagnostic{std::move(message), std::move(hint), span, {}} {}

Error Error::undecided(std::string message, std::string hint) {
  Error error(std::move(message), std::move(hint));
  error.cause = Cause::kBudget;
  return error;
}

std::string did_you_mean(const std::string& suggestion) {
  return suggestion.empty() ? "" : tr("did you mean '{}'?", suggestion);
}

}  // namespace af
