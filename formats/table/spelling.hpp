#pragma once

#include <string>
#include <string_view>

// How the writers of tables spell a name so that it reads back.
namespace af::table {

enum class Role {
  kSymbol,
  kStackSymbol,  ///< several may be run together
  kState,        ///< inside a tuple
  kSetMember,    ///< a state that may be called `(p,q)`
  kOnlyTarget,   ///< a state that may be called `{p,q}` too
};

/// `name`, in quotes unless it is plain. With `for_spreadsheet`, what one would take for a formula, a number
/// or a truth value has quotes as well.
std::string spelled(std::string_view name, Role role, bool for_spreadsheet = false);

/// Whether `name` reads back without quotes when it fills a cell between commas.
bool may_fill_cell(std::string_view name);

}  // namespace af::table
