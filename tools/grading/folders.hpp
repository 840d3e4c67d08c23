#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/reports/report.hpp"

// Looking into folders whose content nobody has vouched for.
namespace af::cli {

inline constexpr std::uint64_t kDefaultAnswerBytes = 1 << 20;

struct FolderEntry {
  enum class Type { kFile, kFolder, kLink, kOther };
  std::string name;
  Type type = Type::kOther;
};

/// In their natural order, without `__MACOSX` and the like. Throws if the folder cannot be read.
std::vector<FolderEntry> list_folder(const std::string& path);
/// Whether it is a folder, or a link to one.
bool is_folder(const std::string& path);
/// Absolute and without links; "" if there is no such file.
std::string real_path(const std::string& path);
/// Of real paths. A folder lies within itself.
bool lies_within(std::string_view path, std::string_view folder);
/// `folder/name`, or the name alone in `.`.
std::string path_in(std::string_view folder, std::string_view name);
/// What a folder is called, also when its path is `.`.
std::string folder_name(const std::string& path);
/// A file's name without its folders, and that without its extension. Digits are no extension: `q1.2`.
std::string_view last_name(std::string_view path);
std::string_view name_stem(std::string_view path);
/// With its dot, in small letters.
std::string name_extension(std::string_view path);

/// A file that a student handed in.
struct HandedFile {
  std::string path;                            ///< as reports show it
  std::string own_name;                        ///< the part of the path that the student chose
  std::string target = {};                     ///< what to open instead: the real path of a link, or "-"
  std::string refusal = {};                    ///< why it must not be read
  std::optional<std::string> expression = {};  ///< the text of a `-e`, which stands for a file
  bool is_operand = false;                     ///< named as the answer on the command line
};

/// Adds the files under `root`, the nearest first. Hidden folders and the real path `skipped` are passed
/// over, and no link to a folder is followed. `notices` gets what could not be looked into.
void collect_files(const std::string& root, const std::string& skipped, std::vector<HandedFile>& files,
                   std::vector<Report::Notice>& notices);
/// The entry, which is no folder, at `own_name` under `root`.
HandedFile handed_file(const std::string& root, const std::string& own_name, FolderEntry::Type type);

/// Throws if it is refused, unreadable or larger than `most_bytes`.
std::string read_handed_file(const HandedFile& file, std::uint64_t most_bytes);

}  // namespace af::cli
