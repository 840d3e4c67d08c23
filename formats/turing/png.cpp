#include "formats/turing/png.hpp"

#include <boost/crc.hpp>
#include <string_view>

namespace af {
namespace {

std::string big_endian(std::size_t value) {
  return {static_cast<char>(value >> 24), static_cast<char>(value >> 16), static_cast<char>(value >> 8),
          static_cast<char>(value)};
}

std::string png_chunk(std::string_view type, const std::string& data) {
  const std::string body = std::string(type) + data;
  boost::crc_32_type crc;
  crc.process_bytes(body.data(), body.size());
  return big_endian(data.size()) + body + big_endian(crc.checksum());
}

/// RFC 1950, with the stored blocks of RFC 1951.
std::string stored_zlib(std::string_view data) {
  constexpr std::size_t kLongestBlock = 0xFFFF;
  constexpr std::uint32_t kAdlerModulus = 65521;
  std::string stream = "\x78\x01";
  for (std::size_t at = 0; at < data.size(); at += kLongestBlock) {
    const std::string_view block = data.substr(at, kLongestBlock);
    const std::size_t size = block.size();
    stream += {static_cast<char>(at + size == data.size()), static_cast<char>(size),
               static_cast<char>(size >> 8), static_cast<char>(~size), static_cast<char>(~size >> 8)};
    stream += block;
  }
  std::uint32_t low = 1;
  std::uint32_t high = 0;
  for (const char byte : data) {
    low = (low + static_cast<unsigned char>(byte)) % kAdlerModulus;
    high = (high + low) % kAdlerModulus;
  }
  return stream + big_endian(high << 16 | low);
}

}  // namespace

std::string indexed_png(const std::vector<std::string>& rows, const std::vector<std::uint32_t>& palette) {
  const std::string eight_bit_indexed{8, 3, 0, 0, 0};
  std::string colours;
  for (const std::uint32_t colour : palette) colours += big_endian(colour).substr(1);
  std::string pixels;
  for (const std::string& row : rows) (pixels += '\0') += row;  // no filter
  return "\x89PNG\r\n\x1A\n" +
         png_chunk("IHDR", big_endian(rows[0].size()) + big_endian(rows.size()) + eight_bit_indexed) +
         png_chunk("PLTE", colours) + png_chunk("IDAT", stored_zlib(pixels)) + png_chunk("IEND", "");
}

}  // namespace af
