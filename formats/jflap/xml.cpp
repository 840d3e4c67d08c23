#include "formats/jflap/xml.hpp"

#include <algorithm>
#include <pugixml.hpp>

#include "libauto/core/text.hpp"

namespace af::jflap {
namespace {

std::string_view text_from(const Input& input, std::ptrdiff_t offset) {
  return input.text().substr(std::min<std::size_t>(std::max<std::ptrdiff_t>(offset, 0), input.text().size()));
}

Element element_of(const Input& input, const pugi::xml_node& node, std::size_t depth) {
  Element element;
  element.name = node.name();
  element.where = element.text_where = text_from(input, node.offset_debug()).substr(0, element.name.size());
  if (depth > kMostXmlDepth) {
    throw input.error(element.where, tr("XML elements are nested more than {} deep", kMostXmlDepth));
  }
  for (const pugi::xml_attribute& attribute : node.attributes()) {
    element.attributes.emplace_back(attribute.name(), attribute.value());
  }
  for (const pugi::xml_node& child : node.children()) {
    if (child.type() == pugi::node_element) {
      element.children.push_back(element_of(input, child, depth + 1));
      continue;
    }
    if (element.text.empty()) {
      const std::string_view rest = text_from(input, child.offset_debug());
      element.text_where = rest.substr(0, rest.find('<'));
    }
    element.text += child.value();
  }
  // Laying a file out puts line ends, and JFLAP's `&#13;`, into elements that are empty.
  if (trimmed(element.text).empty() && element.text_where.find('\n') != std::string_view::npos) {
    element.text.clear();
    element.text_where = element.where;
  }
  return element;
}

}  // namespace

const Element* Element::child(std::string_view tag) const {
  const auto found =
      std::find_if(children.begin(), children.end(), [&](const Element& each) { return each.name == tag; });
  return found == children.end() ? nullptr : &*found;
}

std::string_view Element::attribute(std::string_view key) const {
  for (const auto& attribute : attributes) {
    if (attribute.first == key) return attribute.second;
  }
  return "";
}

Token Element::text_of(std::string_view tag) const {
  const Element* found = child(tag);
  return found == nullptr ? Token("", where) : found->token();
}

Element parse_xml(const Input& input) {
  const std::string_view text = input.text();
  if (text.size() > kMostXmlBytes)
    throw Error(tr("a JFLAP file may have at most {} MiB", kMostXmlBytes >> 20));
  if (const std::size_t entity = text.find("<!ENTITY"); entity != std::string_view::npos) {
    throw input.error(text.substr(entity, 8), tr("this file defines XML entities, which are never expanded"),
                      tr("open it in JFLAP and save it again"));
  }
  pugi::xml_document document;
  const pugi::xml_parse_result result = document.load_buffer(
      text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
  if (!result) {
    const std::string_view rest = text_from(input, result.offset);
    const bool is_cut = text.find("</structure>") == std::string_view::npos;
    throw input.error(first_character(rest),
                      is_cut ? tr("this JFLAP file is cut short") : tr("this is not well-formed XML"),
                      tr("save it again from JFLAP"));
  }
  return element_of(input, document.document_element(), 0);
}

}  // namespace af::jflap
