// The manual page and the shells' completions, from the same table as the parser.
#include "libauto/core/text.hpp"
#include "tools/cli/interface.hpp"

namespace af::cli {
namespace {

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const std::string_view character : characters(text)) {
    switch (const char32_t code = code_point(character); code) {
      case '\\': escaped += "\\e"; break;
      case '-': escaped += "\\-"; break;
      case '\'': escaped += "\\(aq"; break;
      case '^': escaped += "\\(ha"; break;
      case '~': escaped += "\\(ti"; break;
      case '\n': escaped += "\n\\&"; break;
      default: escaped += character;
    }
  }
  return escaped;
}

std::string manual_options(const Interface& interface, bool shared) {
  std::string text;
  for (const Option& option : interface.options) {
    if (option.shared == shared)
      text += ".TP\n.B " + roff(synopsis_of(option)) + "\n" + roff(interface.help_with_values(option)) + "\n";
  }
  return text;
}

std::string manual_page(const Interface& interface) {
  const auto section = [](Message title) { return ".SH \"" + tr(title) + "\"\n"; };
  std::string text = filled(".\\\" -*- coding: utf-8 -*-\n.TH {} 1 \"\" \"aftools {}\"\n.nh\n.ad l\n",
                            interface.name, AFTOOLS_VERSION);
  text += section(msg("NAME")) + filled("{} \\- {}\n", interface.name, roff(tr(interface.summary)));
  text += section(msg("SYNOPSIS")) +
          filled(".B {}\n[{}] {}\n", interface.name, tr("OPTIONS"), roff(interface.operands));
  if (!interface.paragraphs.empty()) text += section(msg("DESCRIPTION"));
  for (const Message paragraph : interface.paragraphs) text += ".PP\n" + roff(translated(paragraph)) + "\n";
  if (const std::string own = manual_options(interface, false); !own.empty())
    text += section(msg("OPTIONS")) + own;
  text += section(msg("OPTIONS OF EVERY TOOL")) + manual_options(interface, true);
  text += section(msg("EXIT STATUS")) + roff(tr(kExitStatuses)) + "\n";
  text += section(msg("EXAMPLES"));
  for (const Example& example : interface.examples) {
    text += ".TP\n" + roff(translated(example.what)) + "\n.EX\n" + roff(example.command) + "\n.EE\n";
  }
  return text + section(msg("SEE ALSO")) + ".BR aftools (1)\n";
}

bool takes_file(const Option& option) { return option.value_name == "FILE" || option.value_name == "DIR"; }

/// `text` with a backslash before each of `special`.
std::string backslashed(std::string_view text, std::string_view special) {
  std::string escaped;
  for (const char c : text)
    escaped += special.find(c) == std::string_view::npos ? std::string{c} : std::string{'\\', c};
  return escaped;
}

std::string bash_completion(const Interface& interface) {
  std::string cases;
  std::string names;
  for (const Option& option : interface.options) {
    names += filled(" --{}", option.name);
    const std::vector<std::string> values = interface.values_of(option);
    if (values.empty()) continue;
    cases += filled("    --{}{}) words='{}' ;;\n", option.name,
                    option.letter != 0 ? filled(" | -{}", option.letter) : "", joined(values, " "));
  }
  return filled(
      "_{0}() {{\n  local words=''\n  case $3 in\n{1}    *) [[ $2 == -* ]] && words='{2}' ;;\n  esac\n"
      "  mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$2\")\n}}\ncomplete -o default -F _{0} {0}\n",
      interface.name, cases, trimmed(names));
}

std::string zsh_completion(const Interface& interface) {
  std::string text = filled("#compdef {}\n_arguments -S \\\n", interface.name);
  for (const Option& option : interface.options) {
    std::string tail = "[" + backslashed(interface.help_of(option), "[]") + "]";
    if (!option.value_name.empty()) {
      const std::vector<std::string> values = interface.values_of(option);
      tail += filled(":{}:{}", option.value_name,
                     takes_file(option) ? "_files"
                     : values.empty()   ? " "
                                        : "(" + joined(values, " ") + ")");
    }
    tail = backslashed(tail, "\"$`");
    text += filled("  \"*--{}{}\" \\\n", option.name, tail);
    if (option.letter != 0) text += filled("  \"*-{}{}\" \\\n", option.letter, tail);
  }
  return text + "  '*:file:_files'\n";
}

std::string fish_completion(const Interface& interface) {
  std::string text;
  for (const Option& option : interface.options) {
    text += filled("complete -c {} -l {}", interface.name, option.name);
    if (option.letter != 0) text += filled(" -s {}", option.letter);
    if (!option.value_name.empty()) text += takes_file(option) ? " -r" : " -x";
    if (const auto values = interface.values_of(option); !values.empty())
      text += " -a '" + joined(values, " ") + "'";
    text += " -d '" + backslashed(interface.help_of(option), "'\\") + "'\n";
  }
  return text;
}

}  // namespace

std::string help_as(const Interface& interface, std::string_view form) {
  if (form == "man") return manual_page(interface);
  if (form == "bash") return bash_completion(interface);
  return form == "zsh" ? zsh_completion(interface) : fish_completion(interface);
}

}  // namespace af::cli
