-- Waits for a diagnostic, applies its quick fix, waits for it to go, and saves the file.
local function main()
  local buffer = vim.api.nvim_get_current_buf()
  local id = vim.lsp.start_client({
    name = "pullmark",
    cmd = vim.split(vim.env.SERVER, "\n"),
    root_dir = vim.fn.getcwd(),
  })
  vim.lsp.buf_attach_client(buffer, id)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(buffer) > 0 end), "no diagnostic")

  local found = vim.diagnostic.get(buffer)[1]
  vim.fn.writefile({ found.lnum .. ":" .. found.col .. " " .. found.message }, "diagnostic.txt")
  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  local params = vim.lsp.util.make_range_params(0, "utf-16")
  params.context = { diagnostics = {} }
  local actions = vim.lsp.buf_request_sync(buffer, "textDocument/codeAction", params, 60000)
  vim.lsp.util.apply_workspace_edit(actions[id].result[1].edit, "utf-16")

  assert(vim.wait(60000, function() return #vim.diagnostic.get(buffer) == 0 end), "it stayed")
  vim.cmd("write")
end

local ok, problem = pcall(main)
if not ok then
  io.stderr:write(tostring(problem))
end
vim.cmd(ok and "quitall" or "cquit")
