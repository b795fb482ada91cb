-- Gives the book's blocks their form in print. The environments are in print.tex.

local function tex(code) return pandoc.RawBlock("latex", code) end
local function inline(code) return pandoc.RawInline("latex", code) end
local function target(name) return "\\target{" .. name .. "}" end

local function wrapped(before, content, after)
  local list = pandoc.List { before }
  list:extend(content)
  list:insert(after)
  return list
end

local function end_proof(blocks)
  local last = blocks[#blocks]
  if last.t == "Para" or last.t == "Plain" then
    last.content:insert(inline("\\tombstone{}"))
  elseif last.t == "OrderedList" or last.t == "BulletList" then
    end_proof(last.content[#last.content])
  else
    blocks:insert(tex("\\tombstone"))
  end
end

-- The lines of the margin run together below the statement.
local function one_line(blocks)
  local line = pandoc.List()
  for _, block in ipairs(blocks) do
    line:extend(block.content)
    line:insert(inline("\\apart{}"))
  end
  line:remove()
  return pandoc.List { pandoc.Para(line) }
end

local environments = pandoc.List { "result", "statement", "head", "margin", "proof", "listing",
  "origin", "details", "checks", "command", "output", "stage", "example", "exercise", "remark",
  "figure", "pictures", "caption", "reference", "erratum", "index", "letter", "graph",
  "hint", "pseudocode" }

local function Div(div)
  local class = div.classes:find_if(function(name) return environments:includes(name) end)
  if div.classes:includes("site-only") or div.classes:includes("summary") then return {} end
  local depth = (div.classes[1] or ""):match("^depth%-(%d)$")
  if depth then
    return pandoc.Plain(wrapped(inline("\\codeline{" .. depth .. "}{"), div.content[1].content, inline("}")))
  end
  if not class then return div.content end
  if class == "hint" then div.content[1].content:insert(1, inline("\\textit{Hint.} ")) end
  if class == "proof" then end_proof(div.content) end
  local content = class == "margin" and one_line(div.content) or div.content
  if class == "origin" then
    return pandoc.Plain(wrapped(inline("\\origin{"), content[1].content, inline("}")))
  end
  local label = div.identifier ~= "" and target(div.identifier) or ""
  return wrapped(tex("\\begin{book" .. class .. "}" .. label), content, tex("\\end{book" .. class .. "}"))
end

local span_commands = { ["run-in"] = "\\runin{", title = "\\textnormal{", key = "\\key{",
  badge = "\\badge{" }

local function Span(span)
  if span.identifier ~= "" then return inline(target(span.identifier)) end
  local command = span_commands[span.classes[1]]
  return command and wrapped(inline(command), span.content, inline("}"))
end

local function Link(link)
  if link.target:match("^https?://") then return link end
  local anchor = link.target:match("%.html#(.+)$")
  -- The reference and the proofs in Coq are not printed.
  if not anchor or link.target:match("^proof/") then return link.content end
  if link.classes:includes("page") then return inline("\\pageref{" .. anchor .. "}") end
  return wrapped(inline("\\hyperref[" .. anchor .. "]{"), link.content, inline("}"))
end

local function Header(header)
  local number = header.attributes.number
  if not number then
    if header.level > 1 then return header end
    return { header, tex("\\markboth{" .. pandoc.utils.stringify(header) .. "}{}") }
  end
  local counter = header.level == 1 and "chapter" or "section"
  return { tex("\\def\\the" .. counter .. "{" .. number .. "}\\def\\chaptername{"
    .. header.attributes.word .. "}"), header }
end

local function Math(math)
  if math.mathtype == "DisplayMath" and not math.text:match("\\tag") then
    return inline("\\display{" .. math.text .. "}")
  end
end

local function Image(image)
  local share = tonumber(image.attributes.width:match("%d+")) / 100
  return inline("\\bookpicture{" .. share .. "}{" .. image.src:gsub("%.svg$", ".pdf") .. "}")
end

-- A long name may break after a separator or before a capital.
local function Code(code)
  local pieces = pandoc.List()
  local marked = code.text:gsub("([_./-]+)", "%1\n"):gsub("::", "::\n"):gsub("(%l)(%u)", "%1\n%2")
  if #code.text < 14 or code.text:match("^%-%-") then return code end
  for piece in marked:gmatch("[^\n]+") do
    pieces:extend { pandoc.Code(piece), inline("\\allowbreak{}") }
  end
  pieces:remove()
  return pieces
end

return {
  { Span = Span, Link = Link, Math = Math, Image = Image, Code = Code },
  { Header = Header, Div = Div },
}
