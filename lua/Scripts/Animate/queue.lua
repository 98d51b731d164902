-- First in, first out, at a cost that does not grow with the length.

---@class Queue
---@field first integer
---@field last integer
---@field [integer] any
local Queue = {}
Queue.__index = Queue

---@return Queue
function Queue.new() return setmetatable({ first = 1, last = 0 }, Queue) end

function Queue:size() return self.last - self.first + 1 end

function Queue:peek() return rawget(self, self.first) end

function Queue:push(item)
  self.last = self.last + 1
  self[self.last] = item
end

function Queue:pop()
  local first = self.first
  if first > self.last then return nil end
  local item = self[first]
  self[first], self.first = nil, first + 1
  return item
end

--- Iterates from the oldest item.
function Queue:each()
  local index = self.first - 1
  return function()
    index = index + 1
    return rawget(self, index)
  end
end

---@param matches fun(item: any): boolean
---@return any removed
function Queue:removeFirst(matches)
  for index = self.first, self.last do
    local item = self[index]
    if matches(item) then
      for later = index, self.last do
        self[later] = rawget(self, later + 1)
      end
      self.last = self.last - 1
      return item
    end
  end
end

return Queue
