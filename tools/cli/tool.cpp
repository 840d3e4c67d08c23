#include <csignal>
#include <new>
#include <stdexcept>
#include <system_error>

#include "libauto/core/notation.hpp"
#include "tools/cli/tool_state.hpp"

namespace af::cli {

Tool::Tool(std::string_view name, std::string_view operands, Message summary)
    : impl_(std::make_unique<Impl>(Interface{name, operands, summary})) {
  add_shared_options(impl_->interface);
  default_budget(Budget::kDefaultStates, Budget::kDefaultSteps);
}

Tool::~Tool() = default;

void Tool::describe(Message paragraph) { impl_->interface.paragraphs.push_back(paragraph); }

void Tool::example(std::string_view command, Message what) {
  impl_->interface.examples.push_back({command, what});
}

const bool& Tool::flag(std::string_view name, Message help) {
  return impl_->interface.add({name, 0, "", help}).given;
}

const std::optional<std::string>& Tool::text(std::string_view name, std::string_view value_name,
                                             Message help) {
  return impl_->interface.add({name, 0, value_name, help}).text;
}

const std::optional<std::uint64_t>& Tool::number(std::string_view name, Message help) {
  return impl_->interface.add({name, 0, "N", help}).number;
}

const std::string& Tool::choice(std::string_view name, std::vector<std::string> choices, Message help) {
  return impl_->interface.add({name, 0, "NAME", help, std::move(choices)}).choice;
}

void Tool::output_formats(std::vector<std::string> names) {
  impl_->interface.output_formats = std::move(names);
}

void Tool::default_budget(std::uint64_t max_states, std::uint64_t max_steps) {
  impl_->interface.max_states = max_states;
  impl_->interface.max_steps = max_steps;
}

const std::vector<std::string>& Tool::options_given() const { return impl_->line.options; }

bool Tool::given(std::string_view option) const {
  const Option* found = impl_->interface.find(option);
  return found != nullptr && found->given;
}

Budget& Tool::budget() { return impl_->budget; }
const Naming& Tool::naming() const { return impl_->naming; }
const ReadOptions& Tool::read_options() const { return impl_->read_options; }
const WriteOptions& Tool::write_options() const { return impl_->write_options; }

Exit Tool::start(const std::vector<std::string>& arguments, const std::function<Exit()>& body) {
  Interface& interface = impl_->interface;
  impl_->line = parse_command_line(arguments, interface);
  if (given("help") || given("version")) {
    write_file("-", given("help") ? help_text(interface)
                                  : filled("{} (aftools) {}\n", interface.name, AFTOOLS_VERSION));
    return Exit::kYes;
  }
  if (given("help-as")) {
    write_file(given("output") ? output_path() : "-", help_as(interface, interface["help-as"].choice));
    return Exit::kYes;
  }
  impl_->arguments = arguments;
  impl_->read_options = read_options_of(interface);
  impl_->write_options = write_options_of(interface);
  set_empty_word_sign(impl_->write_options.epsilon);
  if (const auto& names = interface["names"].text) impl_->naming = Naming::parse(*names);
  impl_->budget = Budget(interface["max-states"].number.value_or(interface.max_states),
                         interface["max-steps"].number.value_or(interface.max_steps), &impl_->progress);
  if (given("steps") || given("steps-to")) impl_->steps.emplace();
  impl_->check_destinations();

  const Exit status = body();
  impl_->progress.erase();
  impl_->check_format_was_followed();
  impl_->write_steps();
  if (std::optional<FileSink>& out = impl_->out) out->finish();
  return status;
}

int Tool::run_body(int argc, char** argv, const std::function<Exit()>& body) {
  // A closed pipe ends a tool quietly, even under a parent that ignores it; a size limit is a write error.
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_IGN);
  const auto fail = [&](const Error& error) {
    try {
      impl_->report(error.diagnostic, error.is_undecided() ? tr("undecided") : tr("error"));
    } catch (const Error&) {
      return static_cast<int>(
          Exit::kError);  // the message is out, but the answers before it could not be written
    }
    return static_cast<int>(error.is_undecided() ? Exit::kUndecided : Exit::kError);
  };
  const auto out_of_memory = [&] {
    return fail(Error::undecided(tr("out of memory"), tr("a lower --max-states gives up sooner")));
  };
  try {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    choose_language(arguments);
    return static_cast<int>(start(arguments, body));
  } catch (const NothingToRead&) {
    impl_->tell(usage_line(impl_->interface) + tr(impl_->interface.summary) + "\n" +
                tr("'{} --help' shows the options and examples.", impl_->interface.name) + "\n");
    return static_cast<int>(Exit::kError);
  } catch (const Error& error) {
    return fail(error);
  } catch (const std::bad_alloc&) {
    return out_of_memory();
  } catch (const std::length_error&) {
    return out_of_memory();
  } catch (const std::system_error& failure) {
    return fail(Error(failure.what()));
  } catch (const std::exception& failure) {
    return fail(Error(tr("internal error: {}", failure.what())));
  }
}

}  // namespace af::cli
