#include "tools/kinds/word_printer.hpp"

#include <algorithm>

namespace af::cli {

WordPrinter::WordPrinter(Tool& tool, const WordsRequest& request, const Alphabet& alphabet, bool known_finite)
    : tool_(tool),
      request_(request),
      alphabet_(alphabet),
      symbols_(alphabet.list()),
      separator_(has_long_symbol(alphabet) ? " " : ""),
      limited_by_default_(!known_finite && !request.first && !request.max_length && !request.sample) {}

bool WordPrinter::admit() {
  if (!limited_by_default_ || printed_ < kDefaultWords) return request_.first != printed_;
  tool_.note(tr("these are the first {} words; --first or --max-length gives more", kDefaultWords));
  return false;
}

bool WordPrinter::end_line(std::string_view weight) {
  if (!weight.empty()) tool_.out() << '\t' << weight;
  tool_.out() << '\n';
  return request_.first != ++printed_;
}

bool WordPrinter::print(const Word& word, std::string_view weight) {
  if (tool_.json() || word.empty()) return print(spell(word, alphabet_), weight);
  if (!admit()) return false;
  Sink& out = tool_.out();
  out << symbols_[word[0]];
  for (std::size_t at = 1; at < word.size(); ++at) out << separator_ << symbols_[word[at]];
  return end_line(weight);
}

bool WordPrinter::print(const Spelling& word, std::string_view weight) {
  if (!admit()) return false;
  if (!tool_.json()) {
    tool_.out() << show_word(word, alphabet_);
    return end_line(weight);
  }
  Value::Map answer{{"word", word}};
  if (!weight.empty()) answer.emplace_back("weight", weight);
  tool_.write_json(std::move(answer));
  return request_.first != ++printed_;
}

void WordPrinter::print_count(const std::string& total, const std::vector<std::string>& by_length) {
  std::string count = total;
  if (request_.first) {
    const std::string most = std::to_string(*request_.first);
    if (most.size() < total.size() || (most.size() == total.size() && most < total)) count = most;
  }
  if (tool_.json()) {
    Value::Map answer{{"count", count}};
    if (wants_lengths()) answer.emplace_back("by_length", by_length);
    tool_.write_json(std::move(answer));
  } else if (wants_lengths()) {
    for (std::size_t length = 0; length < by_length.size(); ++length) {
      tool_.out() << std::to_string(length) << '\t' << by_length[length] << '\n';
    }
  } else {
    tool_.out() << count << '\n';
  }
}

void WordPrinter::print_infinite_count() {
  if (wants_lengths()) throw Error(tr("there are words of infinitely many lengths"), tr("add --max-length"));
  print_count(request_.first ? std::to_string(*request_.first) : "infinite");
}

}  // namespace af::cli
