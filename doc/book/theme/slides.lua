-- Turns a chapter into slides: its statements, algorithms, proofs, examples, pictures and easy exercises.

local function is(block, class) return block.t == "Div" and block.classes:includes(class) end

local function without_extras(div)
  if is(div, "listing") or is(div, "hint") or is(div, "details") or is(div, "live") then return {} end
end

function Pandoc(document)
  local slides = pandoc.List()
  local topic = pandoc.List()
  local function add(content, class)
    local head = pandoc.Div(pandoc.Plain(topic), { class = "topic" })
    local body = pandoc.Div(content, { class = "body" }):walk { Div = without_extras }
    slides:insert(pandoc.Div({ head, body }, { id = "slide-" .. #slides + 1, class = "slide " .. (class or "") }))
  end
  local function add_result(result)
    local statement = result.content[1]
    add({ statement })
    for _, part in ipairs(result.content) do
      if is(part, "pseudocode") or is(part, "proof") then add({ statement.content[1], part }) end
    end
  end
  for _, block in ipairs(document.blocks) do
    if block.t == "Header" and block.level == 1 then
      add({ block }, "first")
    elseif block.t == "Header" then
      topic = block.content
    elseif is(block, "result") then
      add_result(block)
    elseif is(block, "example") or is(block, "figure") or is(block, "proof") or block.t == "Table"
      or (is(block, "for-hand") and is(block, "grade-1")) then
      add({ block })
    end
  end
  return pandoc.Pandoc(slides)
end
