// [CONTROLS].

#include "problem/inp/sections/reading.hpp"

namespace headwork::inp {

void readControls(FileReading& reading) {
  using Trigger = Control::Trigger;
  Model& model = reading.model;
  for (Line line = reading.lines({Part::controls}); line.next();) {
    if (!line.needs(6)) continue;
    Control control{line.reference(1, reading.links)};
    if (control.link == kNone) continue;
    control.command = reading.commandAt(line, 2, model.links[control.link]);
    if (const std::optional<std::size_t> timer = line.among(4, {"TIME", "CLOCKTIME"})) {
      control.trigger = *timer == 0 ? Trigger::elapsed : Trigger::clock;
      control.time = *timer == 0 ? line.time(5) : line.time(5) % kDay;
    } else if (control.node = line.reference(5, reading.nodes); control.node != kNone) {
      control.trigger = line.choice(6, {"BELOW", "ABOVE"}) == 0 ? Trigger::below : Trigger::above;
      const Unit& unit =
          model.isJunction(control.node) ? reading.units.pressure : reading.units.length;
      control.head = model.nodes[control.node].elevation + line.number(7, "value") * unit.factor;
    }
    if (!line.is(line.size() - 1, "DISABLED")) model.controls.push_back(control);
  }
}

}  // namespace headwork::inp
