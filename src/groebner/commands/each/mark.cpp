#include <algorithm>

#include "groebner/algebra/error.hpp"
#include "groebner/commands/command.hpp"
#include "groebner/commands/formats/csv.hpp"
#include "groebner/commands/formats/json.hpp"
#include "groebner/commands/formats/render.hpp"
#include "groebner/teach/marked.hpp"
#include "groebner/teach/names.hpp"
#include "groebner/text/expression/place.hpp"

namespace groebner::detail::commands {
namespace {

Fact verdict_fact(std::optional<bool> correct) {
  return correct ? Fact{"correct", *correct} : Fact{"correct", std::monostate{}};
}

Facts facts_of(const teach::Marked& marked) {
  const teach::MarkedLine* error = marked.first(false);
  std::vector<Facts> lines;
  for (const auto& [number, text, finding, is_past_limit] : marked.lines) {
    Facts& line = lines.emplace_back(Facts{{"line", number},
                                           verdict_fact(finding.correct),
                                           {"expected", std::monostate{}},
                                           {"hint", std::monostate{}}});
    if (finding.expected) line[2].value = finding.expected->plain;
    if (finding.hint) line[3].value = finding.hint->in(Markup::text);
  }
  return {
      {"field", ground_of(marked.ring.field()).name()},
      {"vars", marked.ring.variables()},
      {"order", marked.ring.order().name()},
      verdict_fact(marked.correct()),
      error != nullptr ? Fact{"first_error", error->number} : Fact{"first_error", std::monostate{}},
      {"lines", lines}};
}

Phrase summary_of(const teach::Marked& marked) {
  if (marked.correct() == true) return "Every line is right.";
  Phrase words;
  const teach::MarkedLine* error = marked.first(false);
  words << (error != nullptr ? "The first wrong line is line " + std::to_string(error->number) + "."
                             : "No wrong line was found.");
  if (const teach::MarkedLine* open = marked.first(std::nullopt)) {
    const std::size_t more = marked.count(std::nullopt) - 1;
    words << " Line " << std::to_string(open->number)
          << (more > 0 ? " and " + std::to_string(more) + " more" : "") << " could not be marked.";
  }
  return words;
}

void tell_marks(Page& page, const teach::Marked& marked) {
  page.paragraph(setting_of(marked.ring));
  Phrases run;  // right lines stand close together
  for (const auto& [number, text, finding, is_past_limit] : marked.lines) {
    const Phrase head = Phrase("Line ") << std::to_string(number);
    if (finding.correct == true) {
      run.push_back(Phrase(head) << " is right: " << text);
      if (finding.hint) run.back() << "  (" << *finding.hint << ")";
      continue;
    }
    page.lines(std::exchange(run, {}));
    Phrases more{finding.hint.value_or("")};
    if (finding.expected) more.push_back(Phrase("Expected: ") << *finding.expected);
    page.item(Phrase(head) << (finding.correct ? " is WRONG: " : " is not marked: ") << text, more);
  }
  page.lines(run);
  page.paragraph(summary_of(marked));
}

Status status_of(const teach::Marked& marked) {
  if (const auto correct = marked.correct()) return *correct ? Status::yes : Status::no;
  const auto is_unread = [](const teach::MarkedLine& line) {
    return !line.finding.correct && !line.is_past_limit;
  };
  return std::ranges::any_of(marked.lines, is_unread) ? Status::bad_input : Status::limit;
}

// One student's file. In a class, one that can't be read does not stop the others.
struct Paper {
  std::string name;
  std::optional<teach::Marked> marked = {};
  std::string error = {};
};

std::vector<std::string> row_of(const Paper& paper) {
  if (!paper.marked)
    return {as_text_cell(paper.name), "", "", "", "", "", "", as_text_cell(paper.error)};
  const teach::Marked& marked = *paper.marked;
  const teach::MarkedLine* error = marked.first(false);
  const teach::MarkedLine* shown = error != nullptr ? error : marked.first(std::nullopt);
  const char* verdict = error != nullptr ? "false" : "true";
  return {as_text_cell(paper.name),
          marked.correct() ? verdict : "",
          error != nullptr ? std::to_string(error->number) : "",
          std::to_string(marked.count(true)),
          std::to_string(marked.count(false)),
          std::to_string(marked.count(std::nullopt)),
          shown != nullptr ? as_text_cell(shown->text) : "",
          shown != nullptr ? as_text_cell(shown->finding.hint.value_or("").in(Markup::text)) : ""};
}

Pieces papers_as_table(const std::vector<Paper>& papers) {
  std::vector<std::vector<std::string>> rows{
      {"file", "correct", "first_error", "right", "wrong", "unmarked", "line", "hint"}};
  for (const Paper& paper : papers) rows.push_back(row_of(paper));
  return csv_of(rows);
}

Pieces papers_as_object(const std::vector<Paper>& papers, bool is_class) {
  std::vector<Facts> objects;
  for (const Paper& paper : papers) {
    objects.push_back(paper.marked ? facts_of(*paper.marked)
                                   : Facts{verdict_fact({}), {"error", paper.error}});
    if (is_class) objects.back().insert(objects.back().begin(), {"file", paper.name});
  }
  return as_json(is_class ? Facts{{"files", objects}} : objects.front());
}

Pieces render_papers(const std::vector<Paper>& papers, Format format, bool is_class) {
  if (format == Format::csv) return papers_as_table(papers);
  if (format == Format::json) return papers_as_object(papers, is_class);
  Page page(markup_of(format).value_or(Markup::text));
  for (const Paper& paper : papers) {
    if (is_class) page.heading(Phrase() << paper.name);
    if (paper.marked) {
      tell_marks(page, *paper.marked);
    } else {
      page.paragraph(Phrase() << paper.error);
    }
  }
  return {page.str()};
}

Reply mark(const Request& request, const Settings& settings, const Door& /*door*/) {
  const Command& command = command_named(request.command);
  if (request.operands.empty()) command.refuse("takes a file of working, or a folder of them");
  if (settings.steps) command.refuse("has no --steps");
  const bool is_class = request.operands.size() > 1 || request.operands.front().is_from_folder;
  std::vector<Paper> papers;
  std::vector<Status> statuses;
  for (const Operand& operand : request.operands) {
    Paper& paper = papers.emplace_back(Paper{printable(operand.file.value_or("the working"))});
    try {
      statuses.push_back(status_of(paper.marked.emplace(teach::mark_working(
          paper.name, operand.text,
          {settings.variables, settings.order, settings.field, settings.parameters}))));
    } catch (const std::runtime_error& error) {
      if (!is_class) throw;
      paper.error = teach::in_one_line(error.what());
      statuses.push_back(Status::bad_input);
    }
  }
  std::erase(statuses, Status::yes);
  const Format format = is_class && !settings.has_format ? Format::csv : settings.format;
  Reply reply{.status = statuses.empty() ? Status::yes : std::ranges::min(statuses),
              .output = render_papers(papers, format, is_class)};
  if (reply.status > Status::no) reply.error = "some of the working could not be marked";
  return reply;
}

}  // namespace

Command mark_command() {
  return {"mark",
          Operands::working,
          "is this working right, and where does it go wrong?",
          R"(printf 'f1 = xy - 1\nf2 = y^2 - 1\nS(f1, f2) = x - y\n' | groebner mark -)",
          {},
          nullptr,
          mark,
          nullptr,
          true};
}

}  // namespace groebner::detail::commands
