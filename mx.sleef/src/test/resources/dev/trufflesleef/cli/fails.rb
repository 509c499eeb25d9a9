# frozen_string_literal: true

def explode
  raise ArgumentError, 'went wrong'
end

puts "replaced #{Math.log(10**400).finite?}"
explode
