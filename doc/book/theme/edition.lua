-- Cuts the book down to one of its shorter editions in print.

local about_code = pandoc.List { "listing", "details", "fold", "formal", "margin", "for-code" }

local function without_code(div)
  if div.classes:find_if(function(name) return about_code:includes(name) end) then return {} end
end

function Pandoc(document)
  if not document.meta.mathematics and not document.meta.solutions then return document end
  if document.meta.mathematics then document = document:walk { Div = without_code } end
  local anchors = {}
  local function note(element) anchors[element.identifier] = true end
  document:walk { Div = note, Span = note, Header = note }
  return document:walk {
    Link = function(link)
      local anchor = link.target:match("%.html#(.+)$")
      if anchor and not anchors[anchor] then return link.classes:includes("page") and {} or link.content end
    end,
  }
end
