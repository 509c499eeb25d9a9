# frozen_string_literal: true

# Runs a file in a module, with call sites of its own, and gives one of its methods.
lambda do |source, member|
  file = Module.new
  file.module_eval(source.to_s)
  file.extend(file).method(member.to_s)
end
