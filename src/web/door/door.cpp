#include "web/door/door.hpp"

#include <nlohmann/json.hpp>

#include "groebner/algebra/error.hpp"
#include "groebner/command_line/inputs.hpp"
#include "groebner/commands/dialogue/declarations.hpp"
#include "groebner/commands/dialogue/preview.hpp"
#include "groebner/commands/dialogue/reply_json.hpp"
#include "groebner/commands/dialogue/walk.hpp"
#include "groebner/commands/run.hpp"
#include "groebner/commands/settings.hpp"
#include "groebner/teach/answer.hpp"
#include "groebner/teach/instance.hpp"
#include "groebner/teach/marked.hpp"
#include "groebner/teach/names.hpp"
#include "groebner/text/expression/place.hpp"

namespace groebner::web {
namespace {

using namespace detail::commands;
using Json = nlohmann::json;
using Tell = void (*)(const char*);

std::string as_text(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

// A file is a text, or a list of bytes in an encoding that the reader has to find out.
Folder folder_of(const Json& files) {
  const auto read = [&files](const std::string& name) {
    if (!files.contains(name))
      throw InputError("there is no file " + detail::quote(name) + " here");
    if (files[name].is_string()) return files[name].get<std::string>();
    const auto bytes = files[name].get<std::vector<unsigned char>>();
    return std::string(bytes.begin(), bytes.end());
  };
  const auto list = [&files](const std::string& name) -> std::optional<std::vector<std::string>> {
    std::vector<std::string> inside;
    for (const auto& file : files.items()) {
      if (file.key().starts_with(name + "/")) inside.push_back(file.key());
    }
    return inside.empty() ? std::nullopt : std::optional(inside);
  };
  return {.has = [&files](const std::string& name) { return files.contains(name); },
          .read = read,
          .input_is_terminal = !files.contains("-"),
          .list = list};
}

template <class Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

Reply parts_of(const CommandLine& line) {
  const auto texts = [](const std::vector<Argument>& arguments) {
    Json all = Json::array();
    for (const Argument& argument : arguments) all.push_back(argument.text);
    return all;
  };
  Json options = Json::array();
  for (const auto& [name, value] : line.request.options)
    options.push_back(Json::array({name, value}));
  return {.output = {as_text({{"command", line.request.command},
                              {"operands", texts(line.arguments)},
                              {"second", texts(line.second_arguments)},
                              {"options", options}})}};
}

Reply run_for_page(Request request, Tell tell) {
  const Settings settings = settings_of(request);
  tell(
      as_text({{"limits",
                {{"seconds", or_null(settings.timeout)}, {"bytes", or_null(settings.max_memory)}}}})
          .c_str());
  const auto telling = [tell](const char* key) {
    return [tell, key](const std::string& words) { tell(as_text({{key, words}}).c_str()); };
  };
  Reply reply =
      run(std::move(request), {.progress = telling("progress"), .advice = telling("advice")});
  if (settings.output && !reply.output.empty())
    reply.files.push_back({*settings.output, std::exchange(reply.output, {})});
  return reply;
}

Reply judge(const Json& message) {
  namespace teach = detail::teach;
  const Ring ring =
      teach::mark_working("the exercise", message.at("start").get<std::string>() + "0 = 0\n").ring;
  try {
    const teach::Finding finding =
        teach::judge_answer(message.at("kind"), ring, message.at("right"), message.at("given"));
    return {.status = finding.correct == true ? Status::yes : Status::no,
            .output = {finding.hint.value_or("").in(detail::Markup::markdown)}};
  } catch (const InputError& error) {
    throw InputError(teach::in_one_line(error.what()));
  }
}

Reply reply_to(const Json& message, Tell tell) {
  const std::string ask = message.at("ask");
  if (ask == "declarations") return {.output = declarations()};
  if (ask == "judge") return judge(message);
  if (ask == "draw")
    return {
        .output = {detail::teach::with_random_values(message.at("recipe"), message.at("seed"))}};
  auto asked = read_command_line(message.at("words").get<std::vector<std::string>>());
  if (auto* help = std::get_if<std::string>(&asked)) return {.output = {std::move(*help)}};
  if (ask == "parts") return parts_of(std::get<CommandLine>(asked));
  Request request =
      with_inputs(std::get<CommandLine>(std::move(asked)), folder_of(message.at("files")));
  if (ask == "preview") return preview(std::move(request));
  if (ask != "walk") return run_for_page(std::move(request), tell);
  std::vector<Pair> chosen;
  for (const Json& pair : message.at("pairs")) chosen.push_back({pair.at(0), pair.at(1)});
  return walk(std::move(request), chosen);
}

}  // namespace
}  // namespace groebner::web

const char* groebner_ask(const char* message, void (*tell)(const char*)) {
  using namespace groebner::web;
  static std::string reply;
  reply = reply_as_json(reply_or_error([&] { return reply_to(Json::parse(message), tell); }));
  return reply.c_str();
}
