# frozen_string_literal: true

# Gives the names of each kind that the library has in this guest.
places = -> { Math.singleton_methods.to_h { |name| [name, Math.method(name).source_location] } }
Sleef.uninstall
stock = places.call
Sleef.install
names = {
  library: Sleef.singleton_methods,
  fast: Sleef.fast.singleton_methods,
  info: Sleef.info.keys,
  replaced: places.call.reject { |name, place| place == stock[name] }.keys,
  constants: Sleef.constants
}
->(kind) { names.fetch(kind.to_s.to_sym).map(&:to_s) }
