#include "formats/all.hpp"

namespace af {

const Format kYamlFormat{.name = "yaml", .extensions = ".yaml .yml"};
const Format kJsonFormat{.name = "json", .extensions = ".json"};

}  // namespace af
