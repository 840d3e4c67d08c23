#pragma once

#include <string>
#include <string_view>

#include "formats/format.hpp"

// The Hanoi Omega-Automata format, version 1 (https://github.com/adl/hoaf), for Büchi automata.
namespace af::hoa {

/// Our own header item, which other programs skip: the name of each valuation, in binary order.
inline constexpr std::string_view kSymbolsHeader = "aftools-symbols:";

Object read(const Input& input);
void write(const Object& object, const WriteOptions& options, Sink& out);

}  // namespace af::hoa
