#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace af::regex {

struct EquationLine {
  std::string name;
  std::string_view left;
  std::string_view right;
};

std::optional<EquationLine> split_equation(std::string_view line);
/// Tuples and sets, as in A = (Q, Σ, δ, q0, F), and rules with arrows belong to other formats.
bool is_equation_line(std::string_view line);
/// An equation for each item, without labels and the sentences around them. Other lines stay as they are.
std::vector<std::string_view> equation_lines(const std::vector<std::string_view>& lines);

}  // namespace af::regex
