#include "space/formula.h"

#include <fmt/core.h>
#include <muParser.h>

#include <algorithm>
#include <array>

#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// Our own list, so that a show means the same with every version of muParser.
constexpr auto formula_functions = std::to_array<std::pair<const char*, double (*)(double)>>({
    {"sin", [](double x) { return std::sin(x); }},
    {"cos", [](double x) { return std::cos(x); }},
    {"tan", [](double x) { return std::tan(x); }},
    {"asin", [](double x) { return std::asin(x); }},
    {"acos", [](double x) { return std::acos(x); }},
    {"atan", [](double x) { return std::atan(x); }},
    {"tanh", [](double x) { return std::tanh(x); }},
    {"exp", [](double x) { return std::exp(x); }},
    {"log", [](double x) { return std::log(x); }},
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"abs", [](double x) { return std::abs(x); }},
    {"floor", [](double x) { return std::floor(x); }},
    {"sign", [](double x) { return x == 0 ? 0 : std::copysign(1.0, x); }},
});

void define_vocabulary(mu::Parser& parser) {
  parser.ClearFun();
  parser.ClearConst();
  for (const auto& [name, function] : formula_functions) parser.DefineFun(name, function);
  parser.DefineFun("atan2", +[](double y, double x) { return std::atan2(y, x); });
  parser.DefineFun("min", +[](double a, double b) { return std::min(a, b); });
  parser.DefineFun("max", +[](double a, double b) { return std::max(a, b); });
  parser.DefineConst("pi", std::numbers::pi);
}

[[noreturn]] void refuse_at(const std::string& address, std::size_t index, std::string_view what) {
  throw Refusal(address, fmt::format("column {}: {}", index + 1, what));
}

// What muParser would accept, or not place: assignments, lists, strings and stray characters.
void check_characters(const std::string& text, const std::string& address) {
  constexpr std::string_view signs = " +-*/^().,<>=!&|?:_";
  int depth = 0;
  for (std::size_t index = 0; index < text.size(); ++index) {
    const char letter = text[index];
    const bool alphanumeric = std::isalnum(static_cast<unsigned char>(letter)) != 0;
    if (!alphanumeric && signs.find(letter) == std::string_view::npos) {
      refuse_at(address, index, "this character has no meaning in an equation");
    }
    depth += (letter == '(' ? 1 : 0) - (letter == ')' ? 1 : 0);
    if (depth < 0) refuse_at(address, index, "this bracket was never opened");
    if (letter == ',' && depth == 0) refuse_at(address, index, "a comma; write decimals as 0.5");
    const std::string pair = text.substr(index, 2);
    if (pair == "==" || pair == "!=" || pair == "<=" || pair == ">=") {
      ++index;
    } else if (letter == '=') {
      refuse_at(address, index, "write only what follows the equals sign");
    }
  }
}

[[noreturn]] void refuse_mistake(const mu::ParserError& error, const std::string& text,
                                 const std::string& address) {
  const std::size_t end = text.find_last_not_of(' ') + 1;
  const auto reached = std::min(static_cast<std::size_t>(error.GetPos()), text.size());
  const std::string token = error.GetToken().substr(0, error.GetToken().find(' '));
  switch (error.GetCode()) {
    case mu::ecEMPTY_EXPRESSION:
    case mu::ecUNEXPECTED_EOF:
      refuse_at(address, end, "a number or a name is missing at the end");
    case mu::ecMISSING_PARENS:
      refuse_at(address, end, "a closing bracket is missing");
    case mu::ecMISSING_ELSE_CLAUSE:
      refuse_at(address, std::min(text.rfind('?'), end), R"(this "?" needs a ":")");
    case mu::ecMISPLACED_COLON:
      refuse_at(address, std::min(text.rfind(':', reached), end), R"(this ":" needs a "?")");
    case mu::ecTOO_MANY_PARAMS:
    case mu::ecTOO_FEW_PARAMS:
      refuse_at(address, std::min(text.rfind(token, reached), end),
                quote(token) + " has the wrong number of arguments");
    case mu::ecUNASSIGNABLE_TOKEN:
      refuse_at(address, reached,
                quote(token) + " is not x, y, z, t, pi, or a function with its bracket");
    default:
      // muParser points at some tokens, and just past others.
      refuse_at(address, std::min(text.rfind(token, reached), end),
                token.empty() ? "this cannot be read" : quote(token) + " does not belong here");
  }
}

}  // namespace

struct Formula::Parsed {
  mu::Parser parser;
  Vector at;
  double time = 0;
};

Formula::Formula(const std::string& text, const std::string& address)
    : parsed_(std::make_unique<Parsed>()) {
  check_characters(text, address);
  mu::Parser& parser = parsed_->parser;
  try {
    define_vocabulary(parser);
    parser.DefineVar("x", &parsed_->at.x);
    parser.DefineVar("y", &parsed_->at.y);
    parser.DefineVar("z", &parsed_->at.z);
    parser.DefineVar("t", &parsed_->time);
    parser.SetExpr(text);
    parser.Eval();  // compiles it; later calls only run the byte code
  } catch (const mu::ParserError& error) {
    refuse_mistake(error, text, address);
  }
}

Formula::Formula(Formula&&) noexcept = default;
Formula& Formula::operator=(Formula&&) noexcept = default;
Formula::~Formula() = default;

double Formula::operator()(Vector at, double time) const {
  parsed_->at = at;
  parsed_->time = time;
  return parsed_->parser.Eval();
}

}  // namespace rotunda
