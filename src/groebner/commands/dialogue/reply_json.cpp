#include "groebner/commands/dialogue/reply_json.hpp"

#include <boost/algorithm/string/join.hpp>
#include <nlohmann/json.hpp>

namespace groebner::detail::commands {

std::string reply_as_json(const Reply& reply) {
  using nlohmann::json;
  json files = json::array();
  for (const auto& [name, contents] : reply.files)
    files.push_back({{"name", name}, {"text", boost::join(contents, "")}});
  const json object{{"status", static_cast<int>(reply.status)},
                    {"output", boost::join(reply.output, "")},
                    {"files", files},
                    {"notes", reply.notes},
                    {"error", reply.error}};
  return object.dump(-1, ' ', false, json::error_handler_t::replace);
}

}  // namespace groebner::detail::commands
