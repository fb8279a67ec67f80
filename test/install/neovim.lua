-- Hovers and applies the quick fix with Neovim's own commands, saves the file, and prints the hover's window.
local function wait_for(what, condition)
  assert(vim.wait(30000, condition, 20), 'timed out waiting for ' .. what)
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      return table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false), '\n')
    end
  end
end

-- Stands in for the user at the menu of code actions.
vim.ui.select = function(items, options, choose)
  for _, item in ipairs(items) do
    if vim.startswith(options.format_item(item), 'Normalise to Δ₂') then
      return choose(item)
    end
  end
end

local ok, failure = pcall(function()
  wait_for('a diagnostic', function()
    return #vim.diagnostic.get(0) > 0
  end)
  local diagnostic = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { diagnostic.lnum + 1, diagnostic.col })

  vim.lsp.buf.hover()
  wait_for('the hover', floating_text)
  io.stdout:write(floating_text())

  vim.lsp.buf.code_action()
  wait_for('the edit', function()
    return vim.bo.modified
  end)
  vim.cmd('silent write')
end)
if not ok then
  io.stderr:write(failure)
end
vim.cmd(ok and 'quitall!' or 'cquit')
