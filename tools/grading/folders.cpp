#include "tools/grading/folders.hpp"

#include <algorithm>
#include <deque>
#include <filesystem>

#include "formats/course/name_matcher.hpp"
#include "formats/file_bytes.hpp"
#include "libauto/core/text.hpp"

namespace af::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMostEntries = 10'000;

/// What archivers and file managers leave behind.
bool is_litter(std::string_view name) {
  return name == "__MACOSX" || name == "Thumbs.db" || name == "desktop.ini" || name == ".DS_Store" ||
         name.starts_with("._");
}

/// The listing already says what each entry is, so this asks the system nothing.
FolderEntry::Type entry_type(const fs::directory_entry& entry) {
  std::error_code ignored;
  if (entry.is_symlink(ignored)) return FolderEntry::Type::kLink;
  if (entry.is_directory(ignored)) return FolderEntry::Type::kFolder;
  return entry.is_regular_file(ignored) ? FolderEntry::Type::kFile : FolderEntry::Type::kOther;
}

}  // namespace

std::vector<FolderEntry> list_folder(const std::string& path) {
  std::vector<FolderEntry> entries;
  std::error_code failure;
  for (fs::directory_iterator at(path, failure); !failure && at != fs::directory_iterator();
       at.increment(failure)) {
    const std::string_view name = last_name(at->path().native());
    if (!is_litter(name)) entries.push_back({std::string(name), entry_type(*at)});
  }
  if (failure) {
    errno = failure.value();
    Error error(tr("cannot read the folder: {}", system_failure()));
    error.diagnostic.position.file = path;
    throw error;
  }
  std::sort(entries.begin(), entries.end(),
            [](const auto& one, const auto& other) { return naturally_before(one.name, other.name); });
  return entries;
}

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

std::string real_path(const std::string& path) {
  std::error_code ignored;
  return fs::canonical(path, ignored).string();
}

bool lies_within(std::string_view path, std::string_view folder) {
  return !folder.empty() && path.starts_with(folder) &&
         (path.size() == folder.size() || folder.ends_with('/') || path[folder.size()] == '/');
}

std::string path_in(std::string_view folder, std::string_view name) {
  while (folder.starts_with("./") && !folder.starts_with(".//")) folder.remove_prefix(2);
  if (folder.empty() || folder == ".") return std::string(name == "-" ? "./-" : name);
  return std::string(folder).append(folder.ends_with('/') ? "" : "/").append(name);
}

std::string folder_name(const std::string& path) {
  const std::string_view name = last_name(std::string_view(path).substr(0, path.find_last_not_of('/') + 1));
  return name == "." || name == ".." ? std::string(last_name(real_path(path))) : std::string(name);
}

std::string_view last_name(std::string_view path) { return path.substr(path.rfind('/') + 1); }

std::string_view name_stem(std::string_view path) {
  const std::string_view name = last_name(path);
  const std::size_t dot = name.rfind('.');
  const bool has_extension = dot != std::string_view::npos && dot > 0 &&
                             name.find_first_not_of("0123456789", dot + 1) != std::string_view::npos;
  return has_extension ? name.substr(0, dot) : name;
}

std::string name_extension(std::string_view path) {
  return ascii_lower(last_name(path).substr(name_stem(path).size()));
}

HandedFile handed_file(const std::string& root, const std::string& own_name, FolderEntry::Type type) {
  HandedFile file{path_in(root, own_name), own_name};
  if (type == FolderEntry::Type::kOther) file.refusal = tr("this is a pipe or a device, not a file");
  if (type != FolderEntry::Type::kLink) return file;
  // One message for all, so that a link tells nothing about what is outside. A hidden folder such as .git
  // holds what a CI system put there, and not the student.
  const std::string folder = real_path(root);
  const std::string target = real_path(file.path);
  std::error_code ignored;
  if (lies_within(target, folder) && target.find("/.", folder.size()) == std::string::npos &&
      fs::is_regular_file(target, ignored)) {
    file.target = target;
  } else {
    file.refusal = tr("this link is not followed, as it leads to no file of the student's");
  }
  return file;
}

void collect_files(const std::string& root, const std::string& skipped, std::vector<HandedFile>& files,
                   std::vector<Report::Notice>& notices) {
  std::size_t seen = 0;
  for (std::deque<std::string> waiting{""}; !waiting.empty(); waiting.pop_front()) {
    const std::string& folder = waiting.front();
    std::vector<FolderEntry> entries;
    try {
      entries = list_folder(folder.empty() ? root : path_in(root, folder));
    } catch (const Error& error) {
      notices.push_back({error.diagnostic.position.file, error.diagnostic.message});
    }
    for (const FolderEntry& entry : entries) {
      if (++seen > kMostEntries) {
        return notices.push_back(
            {root, tr("only the first {} files of this folder were looked at", kMostEntries)});
      }
      const std::string name = folder.empty() ? entry.name : folder + "/" + entry.name;
      if (entry.type != FolderEntry::Type::kFolder) {
        files.push_back(handed_file(root, name, entry.type));
      } else if (!entry.name.starts_with('.') &&
                 (entry.name != last_name(skipped) || real_path(path_in(root, name)) != skipped)) {
        waiting.push_back(name);
      }
    }
  }
}

std::string read_handed_file(const HandedFile& file, std::uint64_t most_bytes) {
  if (!file.refusal.empty()) throw Error(file.refusal);
  if (file.expression) return *file.expression;
  const InputFile input(file.target.empty() ? file.path : file.target);
  std::string bytes;
  std::array<char, 1 << 14> block;
  while (const std::size_t got = input.read(block.data(), block.size())) {
    bytes.append(block.data(), got);
    if (bytes.size() > most_bytes) {
      throw Error(tr("the file is larger than the limit of {} bytes", most_bytes),
                  tr("--max-bytes raises it"));
    }
  }
  return bytes;
}

}  // namespace af::cli
