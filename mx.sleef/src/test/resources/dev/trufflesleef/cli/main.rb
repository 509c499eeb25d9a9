# frozen_string_literal: true

require_relative 'helper'

at_exit { print 'the end' }

if __FILE__ == $PROGRAM_NAME
  puts ARGV.join('|'), $stdin.gets, GREETING
  puts "replaced #{Math.log(10**400).finite?}"
  exit 3
end
