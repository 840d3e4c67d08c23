#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "libauto/finite/automaton.hpp"
#include "libauto/parsing/recognizer.hpp"

// The recognizers that a `Language` hands out, beside Earley's.
namespace af::language {

/// For each state, the length of the shortest word that it accepts, or kNoLength.
std::vector<std::uint64_t> distances_to_acceptance(const Nfa& nfa);
/// With exact `choices`. The arguments must outlive it.
std::unique_ptr<Recognizer> automaton_recognizer(const Nfa& nfa, const std::vector<std::uint64_t>& distances);

using Decider = std::function<Membership(const Word&, Budget&)>;
/// One that can only test whole words, and is given none with a symbol outside the alphabet.
std::unique_ptr<Recognizer> blind_recognizer(std::uint32_t symbols, Decider decide);

}  // namespace af::language
