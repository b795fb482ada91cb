-- Gives the book's blocks their form on the site.

local function html(markup) return pandoc.RawBlock("html", markup) end

local function fold(class, summary, content)
  local blocks = pandoc.List { html('<details class="' .. class .. '"><summary>'),
    pandoc.Plain(summary), html("</summary>") }
  blocks:extend(content)
  blocks:insert(html("</details>"))
  return blocks
end

function Div(div)
  if div.classes:includes("print-only") then
    return {}
  elseif div.classes:includes("fold") then
    local summary = div.content:remove(1).content[1].content
    return fold(table.concat(div.classes, " "), summary, div.content)
  elseif div.classes:includes("hint") then
    return fold("fold hint", { pandoc.Str("Hint") }, div.content)
  end
end

function Header(header)
  local number, word = header.attributes.number, header.attributes.word
  if number then
    local text = header.level == 1 and word .. " " .. number or number
    header.content:insert(1, pandoc.Space())
    header.content:insert(1, pandoc.Span(text, { class = "number" }))
  end
  header.attributes = {}
  return header
end

-- A long name may break after a separator or before a capital, but an option not after its dashes.
function Code(code)
  if code.text:match("^%-%-") then return pandoc.Span(code, { class = "option" }) end
  if #code.text < 14 or not code.text:match("^[%w_.:/]+$") then return code end
  local marked = code.text:gsub("[_.:/]+", "%0<wbr>"):gsub("(%l)(%u)", "%1<wbr>%2")
  return pandoc.RawInline("html", "<code>" .. marked .. "</code>")
end

-- A wide table scrolls by itself, and not with the page.
function Table(element) return pandoc.Div(element, { class = "table" }) end
