#include "formats/picture/graphviz.hpp"

#include <array>
#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "formats/picture/dot_writer.hpp"
#include "formats/picture/ranks.hpp"
#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

extern char** environ;

namespace af::graphviz {
namespace {

constexpr std::size_t kMostStates = 300;
constexpr std::size_t kMostArrows = 600;
constexpr std::size_t kMostTreeNodes = 2000;
/// With longer arrows in all, columns take minutes, and the nodes are spread out by springs instead.
constexpr std::size_t kLongestSpan = 2500;

Error cannot_run(int cause) { return Error(tr("cannot run Graphviz's 'dot': {}", std::strerror(cause))); }

Error too_large(std::string message) {
  return Error(std::move(message), tr("'-t dot' has no limit, and Graphviz's 'sfdp' draws large graphs"));
}

/// A connection to the child. Unlike a pipe, a socket can be written without the risk of SIGPIPE.
class Channel {
 public:
  Channel() {
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends_.data()) != 0) throw cannot_run(errno);
    for (const int end : ends_) fcntl(end, F_SETFD, FD_CLOEXEC);
  }
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;
  ~Channel() {
    close(ours());
    close_theirs();
  }

  int ours() const { return ends_[0]; }
  int theirs() const { return ends_[1]; }
  void close_theirs() {
    if (ends_[1] >= 0) close(ends_[1]);
    ends_[1] = -1;
  }

 private:
  std::array<int, 2> ends_{};
};

/// Feeds the child while draining both its outputs, so that neither side waits for the other.
void converse(std::string_view input, const std::array<Channel, 3>& channels,
              std::array<std::string, 3>& heard) {
  std::array<pollfd, 3> open{
      {{channels[0].ours(), POLLOUT, 0}, {channels[1].ours(), POLLIN, 0}, {channels[2].ours(), POLLIN, 0}}};
  std::vector<char> buffer(std::size_t{1} << 16U);
  const auto failed = [](ssize_t count) { return count < 0 && errno != EINTR && errno != EAGAIN; };
  while (open[1].fd >= 0 || open[2].fd >= 0) {
    if (poll(open.data(), open.size(), -1) < 0) {
      if (errno == EINTR) continue;
      throw cannot_run(errno);
    }
    if (open[0].revents != 0) {
      const ssize_t sent = send(open[0].fd, input.data(), input.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
      if (sent > 0) input.remove_prefix(static_cast<std::size_t>(sent));
      if (input.empty() || failed(sent)) {
        shutdown(open[0].fd, SHUT_WR);
        open[0].fd = -1;
      }
    }
    for (const std::size_t stream : {1U, 2U}) {
      if (open[stream].revents == 0) continue;
      const ssize_t got = read(open[stream].fd, buffer.data(), buffer.size());
      if (got > 0) heard[stream].append(buffer.data(), static_cast<std::size_t>(got));
      if (got == 0 || failed(got)) open[stream].fd = -1;
    }
  }
}

}  // namespace

std::optional<std::string> run(const std::vector<std::string>& options, std::string_view input) {
  std::vector<std::string> words{"dot"};
  words.insert(words.end(), options.begin(), options.end());
  std::vector<char*> arguments(words.size() + 1, nullptr);
  for (std::size_t at = 0; at < words.size(); ++at) arguments[at] = words[at].data();

  std::array<Channel, 3> channels;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < 3; ++stream) {
    posix_spawn_file_actions_adddup2(&actions, channels[stream].theirs(), stream);
  }
  pid_t child = 0;
  const int cause = posix_spawnp(&child, "dot", &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  // EACCES is also what a search through an unreadable folder of PATH ends with.
  if (cause == ENOENT || cause == ENOTDIR || cause == EACCES) return std::nullopt;
  if (cause != 0) throw cannot_run(cause);
  for (Channel& channel : channels) channel.close_theirs();

  std::array<std::string, 3> heard;
  converse(input, channels, heard);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  if (status != 0 || heard[1].empty()) {
    throw Error(tr("Graphviz's 'dot' failed to draw the diagram"),
                shortened(split(trimmed(heard[2]), '\n').front(), 200));
  }
  return std::move(heard[1]);
}

bool can_lay_out(const Diagram& diagram) {
  if (diagram.style == Diagram::Style::kTree) {
    return diagram.nodes.size() <= kMostTreeNodes && diagram.arrows.size() <= kMostTreeNodes;
  }
  return diagram.nodes.size() <= kMostStates && diagram.arrows.size() <= kMostArrows;
}

void check_state_count(std::size_t states) {
  if (states <= kMostStates) return;
  throw too_large(tr("the diagram has {} nodes, and a picture holds at most {}", states, kMostStates));
}

void check_size(const Diagram& diagram) {
  if (can_lay_out(diagram)) return;
  if (diagram.style == Diagram::Style::kTree) {
    throw too_large(
        tr("the diagram has {} nodes, and a picture holds at most {}", diagram.nodes.size(), kMostTreeNodes));
  }
  check_state_count(diagram.nodes.size());
  throw too_large(
      tr("the diagram has {} arrows, and a picture holds at most {}", diagram.arrows.size(), kMostArrows));
}

std::optional<std::string> render(const Diagram& diagram, std::string_view format) {
  check_size(diagram);
  std::vector<std::string> options{"-T" + std::string(format)};
  // A bitmap is sharp on a slide, but never of more than 7,200 pixels a side.
  if (format == "png") options.insert(options.end(), {"-Gdpi=144", "-Gsize=50,50"});
  // Fewer rounds of improvement keep a large layout to seconds.
  if (diagram.arrows.size() > 100)
    options.insert(options.end(), {"-Gnslimit=1", "-Gnslimit1=1", "-Gmclimit=0.2"});
  if (diagram.style != Diagram::Style::kTree && total_span(diagram) > kLongestSpan) {
    options.insert(options.end(), {"-Kneato", "-Elen=2", "-Goverlap=scale", "-Gmaxiter=100"});
  }
  StringSink text;
  write_dot(diagram, {.for_picture = true}, text);
  return run(options, text.take());
}

}  // namespace af::graphviz
