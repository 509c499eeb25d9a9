# frozen_string_literal: true

GREETING = 'helper é'
