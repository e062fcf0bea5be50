/**
 * Every English word of the product. `{name}` is a placeholder.
 *
 * - `language.units`, `language.subscripts`: local symbols, as pairs such as `m=м` and `P_u=кор`.
 *   An id is a subscript too, so leave alone what a pipe or a node could give, such as `Q_c`.
 * - `name.*`, `item.*`, `group.*`: the names of inputs and results, put together from their paths.
 * - `finding.*`: errors and warnings. They follow the name of their place.
 * - `step.*`: a worked step's sentence, with its heading under `.title`.
 */

export default {
  "language.name": "English",
  "language.units": "",
  "language.subscripts": "",
  "id.delivery": "delivery",
  "id.high": "high",
  "id.low": "low",
  "id.main": "main",
  "id.part1": "part1",
  "id.part2": "part2",
  "id.suction": "suction",
  "id.tap": "tap",
  "id.trunk": "trunk",

  "list.separator": ", ",
  "list.more": "{list} and {more} more",

  "item.pumps": "Pump {id}",
  "item.lines": "Line {id}",
  "item.nodes": "Node {id}",
  "item.pipes": "Pipe {id}",
  "item.links": "Link {id}",
  "item.loops": "Loop {id}",
  "group.row": "row {row}",
  "group.catalogue": "catalogue",
  "group.min": "lowest",
  "group.max": "highest",
  "group.minimum": "at the least flow",
  "group.maximum": "at the greatest flow",
  "group.unstable": "unstable point",
  "group.first": "pump 1",
  "group.second": "pump 2",
  "group.withAirVessel": "with air vessel",
  "group.split": "split pipes",
  "group.whole": "whole pipes",

  "name.headwork": "Format version",
  "name.kind": "Kind of problem",
  "name.title": "Title",
  "name.find": "Find",
  "name.input": "Unknown",
  "name.result": "Wanted result",
  "name.equals": "Wanted value",
  "name.units": "Units",
  "name.id": "Name",
  "name.liquid": "Liquid",
  "name.density": "Density",
  "name.viscosity": "Viscosity",
  "name.gravity": "Gravity",
  "name.pumps": "Pumps",
  "name.arrangement": "Arrangement",
  "name.curve": "Head curve",
  "name.formula": "Formula",
  "name.points": "Points",
  "name.fit": "Fit",
  "name.flowUnit": "Unit of flow",
  "name.headUnit": "Unit of head",
  "name.efficiencyUnit": "Unit of efficiency",
  "name.count": "Number of pumps",
  "name.ratedSpeed": "Speed of the curve",
  "name.speed": "Speed",
  "name.speedRatio": "Speed ratio",
  "name.ratedDiameter": "Impeller of the curve",
  "name.pumps.diameter": "Trimmed impeller",
  "name.diameterRatio": "Diameter ratio",
  "name.sourceLevel": "Source level",
  "name.lines": "Lines",
  "name.after": "Starts",
  "name.resistance": "Resistance",
  "name.length": "Length",
  "name.diameter": "Diameter",
  "name.frictionFactor": "Friction factor",
  "name.roughness": "Roughness",
  "name.hazenWilliams": "Hazen-Williams C",
  "name.manning": "Manning n",
  "name.blasius": "Smooth pipe",
  "name.lossCoefficient": "Minor losses Σζ",
  "name.throttle": "Throttle",
  "name.drawOff": "Draw-off",
  "name.level": "Tank level",
  "name.flow": "Flow",
  "name.minimum.flow": "Least flow",
  "name.maximum.flow": "Greatest flow",
  "name.head": "Head",
  "name.nodes.head": "Head",
  "name.loss": "Head loss",
  "name.endHead": "Head at the end",
  "name.velocity": "Velocity",
  "name.efficiency": "Efficiency",
  "name.power": "Shaft power",
  "name.usefulPower": "Useful power",
  "name.temperature": "Water temperature",
  "name.vapourPressure": "Vapour pressure",
  "name.pressure": "Pressure",
  "name.number": "Number",
  "name.fraction": "Fraction",
  "name.law": "Law",
  "name.second": "Pump 2",
  "name.flowRatio": "Flow ratio",
  "name.headRatio": "Head ratio",
  "name.powerRatio": "Power ratio",
  "name.efficiencyRatio": "Efficiency ratio",
  "name.specificSpeed": "Specific speed",
  "name.atmosphericPressure": "Air pressure",
  "name.altitude": "Altitude",
  "name.tankPressure": "Gauge pressure",
  "name.tankAbsolutePressure": "Absolute pressure",
  "name.surfacePressure": "Pressure on the surface",
  "name.suctionLift": "Suction lift",
  "name.line": "Suction line",
  "name.npsh": "NPSH",
  "name.available": "NPSH available",
  "name.required": "NPSH required",
  "name.safetyMargin": "Safety margin",
  "name.margin": "Margin",
  "name.maxLift": "Highest lift",
  "name.cavitationFlow": "Cavitates at",
  "name.action": "Action",
  "name.bore": "Bore",
  "name.rod": "Piston rod",
  "name.stroke": "Stroke",
  "name.volumetricEfficiency": "Volumetric efficiency",
  "name.valveLoss": "Loss in the valve",
  "name.pipe": "Suction pipe",
  "name.airVessel": "Air vessel",
  "name.distanceFromPump": "Vessel to pump",
  "name.airVessel.lossCoefficient": "Losses up to the vessel",
  "name.maxSpeed": "Highest speed",
  "name.maxFlow": "Flow at that speed",
  "name.crankAngle": "Crank angle",
  "name.headAboveVapour": "Head above vapour pressure",
  "name.reynolds": "Reynolds no.",
  "name.frictionLoss": "Friction loss",
  "name.minorLoss": "Minor losses",
  "name.pressureDrop": "Pressure drop",
  "name.fittings": "Fittings",
  "name.entrance": "Square entrance",
  "name.exit": "Exit",
  "name.shortElbow": "Elbow, short radius",
  "name.mediumElbow": "Elbow, medium radius",
  "name.longElbow": "Elbow, long radius",
  "name.halfElbow": "Elbow, 45°",
  "name.returnBend": "Return bend",
  "name.teeRun": "Tee, straight through",
  "name.teeBranch": "Tee, into the branch",
  "name.gateValve": "Gate valve",
  "name.checkValve": "Swing check valve",
  "name.angleValve": "Angle valve",
  "name.globeValve": "Globe valve",
  "name.nodes": "Nodes",
  "name.pipes": "Pipes",
  "name.loops": "Loops",
  "name.from": "From",
  "name.to": "To",
  "name.elevation": "Elevation",
  "name.demand": "Demand",
  "name.pipes.demand": "Demand along it",
  "name.outflow": "Outflow",
  "name.pressureHead": "Pressure head",
  "name.x": "X",
  "name.y": "Y",
  "name.status": "State",
  "name.exponent": "Exponent n",
  "name.initialFlow": "Starting flow",
  "name.method": "Method",
  "name.corrections": "Corrections",
  "name.correction": "Correction",
  "name.with": "With the loop",
  "name.against": "Against it",
  "name.profile": "Profile",
  "name.distance": "Distance",
  "name.linksPassed": "Links passed",
  "name.height": "Height",
  "name.source": "Source",
  "name.allowedLoss": "Allowed loss",
  "name.sourceHead": "Head at the source",
  "name.minPressure": "Least pressure",
  "name.minVelocity": "Least velocity",
  "name.maxVelocity": "Greatest velocity",
  "name.designs": "Designs",
  "name.showSteps": "Steps shown",
  "name.catalogue": "Catalogue",
  "name.cost": "Cost",
  "name.extraCost": "Extra cost",
  "name.startHead": "Head at the start",
  "name.lift": "Static lift",
  "name.hours": "Hours a year",
  "name.energyPrice": "Price of a kWh",
  "name.interest": "Interest",
  "name.life": "Life in years",
  "name.investment": "Investment",
  "name.energy": "Energy",
  "name.total": "Total a year",
  "name.yearlyCost": "Cost a year",
  "material.plastic": "Plastic",
  "material.steel": "Steel",
  "material.galvanised": "Galvanised iron",
  "material.castIron": "Cast iron",
  "material.concrete": "Concrete",

  "measure.number": "a plain number",
  "measure.fraction": "a fraction",
  "measure.flow": "a flow",
  "measure.head": "a head or a pressure",
  "measure.length": "a length",
  "measure.diameter": "a length",
  "measure.roughness": "a length",
  "measure.resistance": "a resistance",
  "measure.pressure": "a pressure",
  "measure.power": "a power",
  "measure.speed": "a rotational speed",
  "measure.velocity": "a velocity",
  "measure.acceleration": "an acceleration",
  "measure.density": "a density",
  "measure.viscosity": "a viscosity",
  "measure.temperature": "a temperature",
  "measure.angle": "an angle",

  "law.constant": "Darcy-Weisbach with a constant friction factor",
  "law.colebrook":
    "Darcy-Weisbach; the flow is turbulent, and λ is the value that satisfies Colebrook’s equation",
  "law.blasius":
    "Darcy-Weisbach; the flow is turbulent and the pipe smooth, so Blasius’s law gives λ",
  "law.laminar": "Darcy-Weisbach; the flow is laminar, so λ = 64/Re",
  "law.transitional":
    "Darcy-Weisbach; the flow is neither laminar nor turbulent, so λ is interpolated between the two",
  "law.hazenWilliams": "the Hazen-Williams formula",
  "law.manning": "Manning’s formula",

  "finding.at": "{place}: {detail}",
  "finding.not-json":
    "The text stops being valid JSON at line {line}, column {column}. Look there for a missing comma, quote or bracket.",
  "finding.not-a-document":
    "This is not a Headwork problem. A problem is a JSON object with the keys “headwork” and “kind”.",
  "finding.duplicate-key": "The key “{key}” stands twice in one object. Keep one of the two.",
  "finding.too-deep":
    "The document is nested more than {most} levels deep. No problem needs that many.",
  "finding.too-large": "The document is larger than {most}, the most that can be read.",
  "finding.unknown-version":
    "This is format version {text}, and this Headwork reads version {version}. Open it in a newer Headwork.",
  "finding.unknown-key": "“{key}” is not a key here. Did you mean “{nearest}”?",
  "finding.unknown-choice": "“{text}” is not one of the choices: {choices}.",
  "finding.unknown-unit": "“{text}” is not a unit that Headwork knows. Try one of {units}.",
  "finding.unknown-line": "There is no line “{id}”. Did you mean “{nearest}”?",
  "finding.unknown-path.input":
    "“{text}” is not a numeric input of this problem. Did you mean “{nearest}”?",
  "finding.unknown-path.result":
    "“{text}” is not a numeric result of this problem. Did you mean “{nearest}”?",
  "finding.wrong-type.object": "This must be an object, in curly brackets.",
  "finding.wrong-type.list": "This must be a list, in square brackets.",
  "finding.wrong-type.text": "This must be a text, in quotes.",
  "finding.wrong-type.flag": "This must be true or false.",
  "finding.wrong-type.quantity": "This must be a number, or a text such as “12 m”.",
  "finding.wrong-dimension":
    "This needs {measure}, and “{unit}” measures something else. Try one of {units}.",
  "finding.wrong-dimension.number": "This is a plain number. Leave out “{unit}”.",
  "finding.missing": "A value is needed here.",
  "finding.missing.version": "Add “headwork”: {version} to say which format the document has.",
  "finding.missing.id": "Give this a name, so that results can refer to it.",
  "finding.missing.curve": "Give the curve as a formula or as points.",
  "finding.missing.formula": "Type the curve as a polynomial in Q, such as 70 − 0.09 Q^2.",
  "finding.missing.friction":
    "A pipe needs a friction law: a friction factor, a roughness, a Hazen-Williams C or a Manning n.",
  "finding.missing.rated":
    "“{other}” means something only beside this value, at which the curve was measured. Give it too, or use a ratio.",
  "finding.conflict": "This and “{other}” can’t both be given. Remove one of them.",
  "finding.duplicate-id": "The name “{id}” is taken. Choose another.",
  "finding.too-many": "There are {count} entries, and the limit is {most}. Remove some.",
  "finding.too-few": "This has {count} entries, and needs at least {least}.",
  "finding.too-few.points":
    "This fit needs {least} points of different flow. Add a point, or choose another fit.",
  "finding.too-few.running":
    "This fit needs {least} points of different flow above zero. Add a point.",
  "finding.too-long": "This is longer than the limit of {most} characters. Shorten it.",
  "finding.not-a-number": "“{text}” is not a number. Write a single one, like 12.5, 9e4 or 9·10^4.",
  "finding.not-a-number.grouping":
    "“{text}” is not one number: it may have one decimal mark, and digits grouped in threes.",
  "finding.not-a-number.trailing": "This is a plain number. Leave out “{text}”.",
  "finding.not-a-number.large":
    "“{text}” comes to a number too large or too small to compute with. Check its exponent, and that it does not divide by zero.",
  "finding.ambiguous-number":
    "“{text}” could mean {grouped} or {decimal}, as languages differ on the comma. Write the one that you mean.",
  "finding.not-whole": "This must be a whole number.",
  "finding.out-of-range.low": "{value} is too small: the least is {limit}.",
  "finding.out-of-range.high": "{value} is too large: the most is {limit}. Check the unit.",
  "finding.out-of-range.low.percent":
    "{value} is less than the least, {limit}. For a fraction such as 0.8, write 80 %.",
  "finding.out-of-range.high.percent":
    "{value} is more than 1, which is 100 %. For a percentage, add the unit %.",
  "finding.bad-formula":
    "The formula can’t be read from “{text}” on. It may hold numbers, Q, brackets and + − * / ^.",
  "finding.bad-formula.end":
    "The formula ends too soon. Finish its last term, and close each bracket.",
  "finding.bad-formula.polynomial":
    "“{text}” is not a polynomial in Q. Use whole powers from 0 to 6, and don’t divide by Q; or give the curve as points.",
  "finding.repeated-flow":
    "Two points have the flow {flow}. Straight segments need each flow once.",
  "finding.not-a-pump-curve":
    "This head never falls as the flow grows, and a pump’s does. Check the signs and the order of the values.",
  "finding.not-a-pump-curve.noHead": "This curve gives no head at any flow. Check the signs.",
  "finding.not-a-pump-curve.size":
    "No pump has this curve: it peaks at {head} and runs out at {flow}. Check the units.",
  "finding.far-from-rated":
    "This is more than a thousand times off “{other}”. Check the units of both.",
  "finding.too-rough":
    "The roughness is more than half the diameter, {diameter}. Check the unit: roughness is usually in mm.",
  "finding.reversed-range": "This is below the lowest level, {min}. Swap the two.",
  "finding.after-tank":
    "Line “{line}” ends in a tank, so no line can follow it. Start this one elsewhere, or take that tank away.",
  "finding.loop":
    "These lines follow one another in a ring, and none starts at the pumps. Let one of them start there.",
  "finding.no-outlet": "The liquid has nowhere to go. End a line in a tank, or give it a draw-off.",
  "finding.no-loss-between-tanks":
    "Nothing resists the flow between this line’s tank and that of “{line}”. Give one of the two a loss.",
  "finding.wrong-datum.gauge":
    "This is a pressure above the air’s, and “{unit}” is absolute. Subtract the air pressure, or give the tank’s absolute pressure in its own field.",
  "finding.wrong-datum.absolute":
    "This is an absolute pressure, and “{unit}” counts from the air’s. Add the air pressure to it.",
  "finding.missing.flow": "A flow is needed, since the loss or the required NPSH depends on it.",
  "finding.missing.action": "Say whether the pump is single-acting or double-acting.",
  "finding.missing.liftOrSpeed":
    "Give the suction lift to find the highest speed, or the speed to find the highest lift.",
  "finding.conflict.all":
    "Flow, diameter and loss are all given, and any two fix the third. Leave one out.",
  "finding.below-vacuum":
    "That is less than a full vacuum: the air pressure is only {air}. Check the sign and the unit.",
  "finding.boils":
    "The liquid would boil in the tank: its vapour pressure, {vapour}, is above the {surface} on its surface. Cool it, or close the tank and raise its pressure.",
  "finding.lift-too-high":
    "No pump can suck that high. The pressure on the surface holds up at most {highest} before the liquid boils. Set the pump lower.",
  "finding.lift-too-high.piston":
    "The pump can’t suck that high at any speed: the pressure on the surface, less the valve’s loss, lifts at most {highest}. Set the pump lower.",
  "finding.impossible-npsh":
    "The curve gives {value} at this flow, which no pump requires. Check the curve and its units.",
  "finding.rod-too-wide": "The rod must be narrower than the bore, {bore}.",
  "finding.beyond-pipe": "The whole pipe is only {length} long. Put the vessel nearer to the pump.",
  "finding.no-friction":
    "With no friction and no minor losses, the pipe loses nothing. Give a factor above zero.",
  "finding.no-such-pipe":
    "No pipe up to 20 m wide, and wider than twice its roughness, has this loss. Check the units of the loss and the flow.",
  "finding.contradiction":
    "These can’t all hold: {given}. By the law, “{name}” would be {implied}, but it is {value}. Remove one of them, or choose the other law.",
  "finding.contradiction.efficiency":
    "These make the efficiency {value}: {given}. A pump can’t give more than it takes, so check the power.",
  "finding.too-few.similarity":
    "Nothing says how the two pumps differ. Give a speed, diameter, flow, head or power for both, or a ratio.",
  "finding.missing.network": "There is no pipe yet. Add a reservoir and some nodes, and join them.",
  "finding.missing.members": "List the links that make up this loop.",
  "finding.missing.result": "Choose the result that must have a certain value.",
  "finding.out-of-range.positive": "This must be above zero.",
  "finding.out-of-range.water":
    "{value} is outside 0 to 100 °C, for which water’s properties are built in. Check the unit, or type the properties instead of the temperature.",
  "finding.high-velocity":
    "A velocity of {velocity} is far above the few metres a second of real pipes. Check the units of the flow and the diameter.",
  "finding.unknown-node": "There is no node “{id}”. Add it, or did you mean “{nearest}”?",
  "finding.unknown-link": "There is no pipe or pump “{id}”. Did you mean “{nearest}”?",
  "finding.same-ends": "This starts and ends at the same node. Choose another for one end.",
  "finding.repeated-link": "“{id}” stands twice in this loop. Keep it once.",
  "finding.no-loss.pipe":
    "This pipe loses no head, so nothing fixes its flow. Give it a loss, or make its two nodes one.",
  "finding.not-a-pump-curve.turns":
    "This curve turns upward beyond {flow}, and a network needs one that keeps falling. Add a point at a greater flow, or choose another fit.",
  "finding.too-many.cross":
    "Hardy Cross is offered for up to {most} links or nodes. Choose Newton’s method.",
  "finding.too-few.loops":
    "This network has {needed} independent loops, counting a path to each further reservoir, and {count} are given. Add the rest.",
  "finding.idle-link":
    "“{link}” carries nothing: it is closed, shut by its check valve or cut off. Leave it out of the loops.",
  "finding.loop-not-closed":
    "It is not closed at node {nodes}. Look there for a missing link, or one listed on the wrong side. If the network has changed, have the loops found again.",
  "finding.loop-not-independent":
    "It can be put together from the loops before it, so it adds nothing. Replace it with one that has a link of its own.",
  "finding.out-of-balance.surplus":
    "The starting flows bring {amount} more here than leaves. Change one of them, or leave some empty to have them worked out.",
  "finding.out-of-balance.deficit":
    "The starting flows bring {amount} less here than leaves. Change one of them, or leave some empty to have them worked out.",
  "finding.unbalanced":
    "{supplied} is supplied and {drawn} drawn off, and no reservoir makes up the difference of {amount}. Correct a demand, or give one node a known head.",
  "finding.no-known-head.noSupply":
    "{drawn} is drawn off, but no node has a known head and nothing is supplied. Add a reservoir, or a supply as a negative demand.",
  "finding.no-known-head.parts":
    "No node has a known head, and these are cut off from the supply: {nodes}. Join them to the rest, or add a reservoir.",
  "finding.not-solved":
    "Newton’s method did not settle on this network. Look for a pump working on a rising part of its curve, or sizes that are many thousand times apart.",
  "finding.missing.tree": "There is no pipe yet. Add a source and some nodes, and join them.",
  "finding.missing.source": "Say which node is the source.",
  "finding.cut-off": "No pipe leads from the source to: {nodes}. Join them to it, or remove them.",
  "finding.loop.sizing":
    "These form a loop: {pipes}. This method sizes branched networks, so remove one of them.",
  "finding.repeated-size": "This diameter stands twice in the catalogue. Keep one price for it.",
  "finding.conflict.law":
    "This belongs to another friction law than the network’s. Remove it, or change the law.",
  "finding.infeasible":
    "Even the widest pipes that may be used lose {needed} on the way to node {nodes}. Allow at least that, or add a wider size.",
  "finding.infeasible.head":
    "Even with the widest pipes that may be used, node {nodes} needs {needed} at the source. Raise the source to that, or ask for less pressure there.",
  "finding.infeasible.velocity":
    "No size of the catalogue carries its {flow} within the limits of velocity. Widen the limits, or add a size.",
  "finding.not-proven-optimal":
    "The network is too large to try every design of whole pipes. None can be more than {gap} cheaper than this one.",
  "finding.end-of-catalogue.narrowest":
    "The narrowest size is the best of these, so a narrower one might be better still.",
  "finding.end-of-catalogue.widest":
    "The widest size is the best of these, so a wider one might be better still.",
  "finding.no-operating-point":
    "The pumps give at most {highest}, and the system needs {needed} before any flow starts, so the curves never meet. Raise the speed, add a pump in series or lower the lift.",
  "finding.no-operating-point.hump":
    "The head peaks at {highest} at {flow}, where the system already needs {needed}, and it stays below the system’s curve at every flow. Raise the speed, or lower the lift or the losses.",
  "finding.no-operating-point.beyond":
    "The curves do not meet before {flow}, where a pump’s curve stops falling and no longer describes a pump. Give points at greater flows, choose another fit or throttle the line.",
  "finding.no-operating-point.drawOffs":
    "The draw-offs take {drawn}, and the pumps move at most {most}. Draw less, or add a pump in parallel.",
  "finding.no-solution.tooLow":
    "No value of “{input}” gives {wanted}: “{result}” gets no higher than {nearest}. Ask for less, or make another input the unknown.",
  "finding.no-solution.tooHigh":
    "No value of “{input}” gives {wanted}: “{result}” gets no lower than {nearest}. Ask for more, or make another input the unknown.",
  "finding.no-solution.skipped":
    "No value of “{input}” gives {wanted}: “{result}” jumps past it, and comes no closer than {nearest}. Ask for another value.",
  "finding.no-solution.noEffect":
    "“{result}” is {nearest} whatever “{input}” is. Choose another result, or another unknown.",

  "finding.two-readings":
    "“{text}” can be read in two ways, and is taken as {reading}. If that is wrong, write it without the mark, or with one more decimal.",
  "finding.no-loss":
    "No line has a loss, so the pumps work against the lift alone. Give a line a resistance if that is not meant.",
  "finding.several-solutions":
    "There is more than one solution. Besides {found}, “{result}” is also {wanted} at {others}.",
  "finding.several-solutions.plateau":
    "A whole range of values makes “{result}” {wanted}. That range ends at {found}.",
  "finding.rounded-solution":
    "No whole number gives exactly {wanted}. {found} is the first to pass it, with {nearest}.",
  "finding.two-operating-points":
    "The humped curve meets the system twice. The answer is the stable point, {flow} at {head}. The other, {otherFlow} at {otherHead}, is unstable: the least disturbance moves the pump away from it. Started from rest, the pump may fail to open its check valve.",
  "finding.stalls":
    "At the greatest lift nothing flows: the pumps give at most {highest}, and the system needs {needed} before any flow starts.",
  "finding.pump-shut":
    "It stays shut. At zero flow it gives {shutOff}, which does not open its check valve against the {head} of the others.",
  "finding.cannot-start":
    "It works at {head}, above the {shutOff} that it gives at zero flow. Once stopped, it could not open its check valve against the other pumps.",
  "finding.beyond-run-out":
    "It carries {flow}, but gives head only up to {runOut}, so it brakes the flow. Its curve is extrapolated there.",
  "finding.outside-points":
    "The pump works at {flow}, outside the points, which cover {from} to {to}. The curve is extrapolated there.",
  "finding.impossible-efficiency":
    "The curve gives {efficiency} at the operating point, so the shaft power is left out. Check the curve and its unit.",
  "finding.deep-trim":
    "The impeller is cut to {ratio} of its diameter. Below about 80 % the trimming law is only a rough guide.",
  "finding.enlarged-impeller":
    "The impeller is {ratio} of the one that was measured. Trimming can only make it smaller; a larger one may not fit the casing.",
  "finding.reverse-flow":
    "Its tank stands above the head in the line, so {flow} runs back out of the tank.",
  "finding.dead-end": "It ends in neither a tank nor a draw-off, so nothing flows in it.",
  "finding.transitional-flow":
    "At Re = {reynolds} the flow is neither laminar nor turbulent, so the friction factor is uncertain.",
  "finding.outside-points.onset":
    "Cavitation starts at {flow}, outside the points, which cover {from} to {to}. The curve is extrapolated there.",
  "finding.cavitation":
    "The pump cavitates: it needs {required} and has {available}. Set it {lower} lower, or reduce the losses.",
  "finding.cavitation.boils":
    "The available NPSH is {available}: the liquid boils before it reaches the pump. Set the pump lower, or reduce the losses.",
  "finding.cavitation.piston":
    "{which}, the liquid parts from the piston at this lift. The speed must not exceed {speed}.",
  "finding.thin-margin":
    "The pump has {available} and needs {required}, which leaves less than the safety margin. Set it {lower} lower.",
  "finding.mid-stroke":
    "{which}, friction takes more head at {angle} into the stroke than acceleration does at the dead centre. The true limit is {limit}, below the one by the dead-centre method.",
  "finding.outside-law.notTurbulent":
    "At Re = {reynolds} the flow is not turbulent, and this friction law assumes that it is. Choose Colebrook, which covers laminar flow too.",
  "finding.outside-law.blasius":
    "Blasius’s law holds up to Re = 100 000, and here Re = {reynolds}. Choose Colebrook with a small roughness.",
  "finding.outside-law.notWater":
    "The Hazen-Williams formula is for water, and this liquid is much thicker. Choose Colebrook.",
  "finding.outside-law.rough":
    "The roughness is more than 5 % of the diameter, beyond the measurements behind Colebrook’s equation.",
  "finding.no-known-head":
    "No node has a known head. The flows are fixed all the same, but the heads are only relative to node {node}, and pressures are unknown.",
  "finding.disconnected":
    "These nodes are cut off from every reservoir, and have no head: {nodes}. The rest is solved.",
  "finding.disconnected.demand":
    "These nodes are cut off from every reservoir, so their demand of {demand} is not met: {nodes}. The rest is solved.",
  "finding.negative-pressure":
    "The pressure is below the air’s, down to {least}, at: {nodes}. A real network would not deliver the demand there. Raise the supply, or widen the pipes.",
  "finding.demand-overruled":
    "Its head is known, so its outflow is a result, {outflow}, and the demand given for it is not used.",
  "finding.pump-shut.network":
    "It stays shut, as it can’t give the {head} that the network holds across it.",
  "finding.valve-shut":
    "Its check valve is shut, by a head {head} higher at its end than at its start.",
  "finding.beyond-run-out.network":
    "The network drives {flow} through it, more than it gives any head for, so it brakes the flow. Its curve is extrapolated there.",
  "finding.not-converged":
    "Hardy Cross has not converged after {count} rounds, so the results are Newton’s. Loops that share fewer links of high resistance converge sooner.",
  "finding.not-converged.simultaneous":
    "Hardy Cross has not converged after {count} rounds, so the results are Newton’s. Try the corrections one loop after another.",

  "report.inSi": "with",
  "column.input": "Input",
  "column.value": "Value",
  "column.given": "Given",
  "column.used": "Used as",
  "column.fitted": "On the curve",
  "column.line": "Line",
  "column.quantity": "Quantity",
  "column.first": "Pump 1",
  "column.second": "Pump 2",
  "column.ratio": "Ratio",
  "column.fitting": "Fitting",
  "column.count": "Number",
  "column.each": "Each",
  "column.node": "Node",
  "column.link": "Link",
  "column.loop": "Loop",
  "column.round": "Round",
  "column.sum": "Σ",
  "column.origin": "Origin",
  "column.mismatch": "Largest mismatch of head",
  "column.change": "Largest change of flow",
  "column.cross": "Hardy Cross",
  "column.newton": "Newton",
  "column.pipe": "Pipe",
  "column.corner": "Corner",
  "column.saving": "Saved for each metre lost",
  "column.leastHead": "Least head",
  "origin.given": "given",
  "origin.guessed": "chosen freely",
  "origin.balanced": "from a node’s balance",
  "frame.start": "Starting flows",
  "frame.loop": "Round {round}, loop {loop}: ΔQ = {correction}",
  "answer.largestFlow": "Largest flow, link {id}",
  "answer.leastPressure": "Least pressure head, node {id}",
  "answer.lowestHead": "Lowest head, node {id}",
  "section.given": "Starting values",
  "section.search": "The unknown",
  "section.curves": "The curves",
  "section.solution": "The operating point",
  "section.minimum": "The least flow: source low, tanks high",
  "section.maximum": "The greatest flow: source high, tanks low",
  "section.similar": "Similar pumps",
  "section.trim": "A trimmed impeller",
  "section.npsh": "The suction side",
  "section.suctionHeads": "The head at hand",
  "section.plain": "Without an air vessel",
  "section.withVessel": "With the air vessel",
  "section.comparison": "Side by side",
  "section.pipe": "The pipe",
  "section.links": "The links",
  "section.loops": "Loops and starting flows",
  "section.rounds": "The corrections",
  "section.newton": "Newton’s method",
  "section.flowsAndHeads": "Flows and heads",
  "section.checks": "Checks",
  "section.branchFlows": "The network",
  "section.polygons": "The cost polygons, from the ends to the source",
  "section.split": "The cheapest design",
  "section.whole": "With one size to a pipe",
  "section.yearlyCost": "The yearly cost",

  "caption.formula": "Read as",
  "caption.exact": "Passes through all {count} points:",
  "caption.fitted": "Least squares, R² = {rSquared}, at most {miss} off a point:",
  "caption.segments": "Straight lines join the {count} points.",
  "caption.size": "{wider}",
  "caption.sizes": "{wider} / {narrower}",

  "step.defaults.title": "Defaults",
  "step.defaults": "The problem does not give these, so the usual values are taken.",
  "step.conversions.title": "Units",
  "step.conversions": "These are converted, so that all the numbers of a formula go together.",
  "step.pressureHead.title": "{name}, from its pressure",
  "step.pressureHead": "A pressure of {value} holds up a column of the liquid this high.",
  "step.search.title": "{input}",
  "step.search":
    "No formula leads straight from “{result}” to “{input}”, so it is found by trial: {found}. The steps below solve the problem with that value, and arrive at the wanted {wanted}.",
  "step.search.rounded":
    "Whole numbers are tried in turn. {found} is the first for which “{result}” passes {wanted}, as the steps below show.",
  "step.wanted.title": "What is asked",
  "step.wanted": "“{result}” is prescribed. We work back from it to “{input}”.",
  "step.check.title": "Check: {title}",
  "step.check":
    "{text} That gives the same value as before, so the solution satisfies this equation.",
  "step.curve.title": "{name}",
  "step.curve.formula": "The curve is given as a formula.",
  "step.curve.twoPoints":
    "Two points fix a parabola H = H₀ − c·Q². Subtracting its equations at the two gives c, and either point then gives H₀.",
  "step.curve.exact": "This curve passes through all {count} points.",
  "step.curve.fitted":
    "A least-squares fit to the {count} points gives this curve. It misses none by more than {miss}, and R² = {rSquared}.",
  "step.curve.segments": "Between neighbouring points the curve is taken as straight.",
  "step.segment.title": "The segment in use (pump {pump})",
  "step.segment":
    "The plot shows the pump on the straight line H = H₀ + b·Q through points {from} and {to}.",
  "step.similar.title": "Pump {pump} at its speed and trim",
  "step.similar":
    "With the ratio r, each point of the curve moves to r times its flow and r² times its head.",
  "step.resistance.title": "Resistance of {line}",
  "step.resistance": "The loss is R·Q², by {law}.",
  "step.lineCurve.title": "The curve of {line}",
  "step.lineCurve": "With that, the head that this line needs at its start is known for any flow.",
  "step.onlyRunning.title": "Which pumps run",
  "step.onlyRunning":
    "The plot shows that only pump {pump} reaches the system’s curve. We solve with it alone, and then check that the rest stay shut.",
  "step.station.title": "The pumps together",
  "step.station.series": "The {count} pumps in series carry the same flow, and their heads add.",
  "step.station.parallel":
    "The {count} equal pumps in parallel give the same head, and each carries an equal share of the flow.",
  "step.parallelLines.title": "Branches in parallel",
  "step.parallelLines":
    "The lines {lines} end at one level, so they lose the same head and act as one resistance.",
  "step.system.title": "The system curve",
  "step.system":
    "The pumps must lift the liquid by the static head, from the source to the tank, and make up for the losses on the way.",
  "step.system.drawOffs":
    "The pumps must lift the liquid by the static head, and make up for the losses. Each line carries the pumps’ flow less what is drawn off before it; multiplying out gives a quadratic in Q, with the coefficients A, B and R.",
  "step.crossing.title": "Where the curves meet",
  "step.crossing": "The flow settles where the pumps give just the head that the system needs.",
  "step.crossing.quadratic":
    "The flow settles where the pumps give just the head that the system needs. Collecting the terms leaves a quadratic equation, whose coefficients we call K. Its stable root is the flow.",
  "step.secondCrossing.title": "The second crossing",
  "step.secondCrossing":
    "The other root is positive too. There the pump’s head rises faster than the system’s, so the flow can’t stay at it.",
  "step.equations.title": "The equations",
  "step.equations":
    "All of these must hold at once: the pumps’ curves, the balance of flow at each junction, and the fall of head along each line.",
  "step.roots.title": "Their numerical solution",
  "step.roots":
    "They do not reduce to one formula, so they are solved by iteration. The next steps derive the rest from this, and check it.",
  "step.pumpHead.title": "Head of pump {pump}",
  "step.pumpHead": "The pump’s curve gives its head at this flow.",
  "step.pumpFlow.title": "Flow of pump {pump}",
  "step.pumpFlow": "The pump’s curve, solved for the flow, gives what it delivers at this head.",
  "step.setting.speed.title": "Speed of pump {pump}",
  "step.setting.speed":
    "At r times the speed, each point of the curve moves to r·Q and r²·H. The moved curve must pass through the operating point, which fixes r.",
  "step.setting.diameter.title": "Impeller of pump {pump}",
  "step.setting.diameter":
    "At r times the diameter, each point of the curve moves to r·Q and r²·H. The moved curve must pass through the operating point, which fixes r.",
  "step.share.series.title": "Heads in series",
  "step.share.series": "The heads of pumps in series add up to the whole.",
  "step.share.parallel.title": "Flows in parallel",
  "step.share.parallel": "The flows of pumps in parallel add up to the whole.",
  "step.shut.title": "Pump {pump} stays shut",
  "step.shut":
    "At zero flow it gives {shutOff}, less than the {head} of the others. Its check valve stays closed, and it adds nothing.",
  "step.outlet.title": "Head after the pumps",
  "step.outlet": "The pumps add their head to the level of the source.",
  "step.continuity.title": "Flows at the end of {line}",
  "step.continuity": "What arrives there must leave again.",
  "step.continuity.end": "The line ends there, so it carries only what is drawn off.",
  "step.continuity.pumps.title": "Flows after the pumps",
  "step.continuity.pumps": "What the pumps deliver is shared among the lines that start there.",
  "step.startHead.title": "Head that {line} needs",
  "step.startHead":
    "The head at the line’s start is that at its end, plus what its flow loses on the way.",
  "step.startHead.pipe":
    "The head at the line’s start is that at its end, plus the loss. The loss follows {law}.",
  "step.endHead.title": "Head at the end of {line}",
  "step.endHead":
    "The head at the line’s end is that at its start, less what its flow loses on the way.",
  "step.endHead.pipe":
    "The head at the line’s end is that at its start, less the loss. The loss follows {law}.",
  "step.lineFlow.title": "Flow in {line}",
  "step.lineFlow": "The line carries the flow whose loss uses up the fall of head along it.",
  "step.lineFlow.back":
    "The head is higher at the line’s end than at its start, so the flow runs backwards and counts as negative.",
  "step.neededResistance.title": "Resistance of {line}",
  "step.neededResistance":
    "At its flow, the line must lose just the fall of head between its ends.",
  "step.neededResistance.pipe":
    "At its flow, the line must lose just the fall of head between its ends. Darcy-Weisbach then gives the pipe that has this resistance.",
  "step.throttle.title": "Throttle of {line}",
  "step.throttle": "The throttle must take up the head that the line itself does not lose.",
  "step.throttle.pipe":
    "The throttle must take up the head that the pipe itself does not lose. The pipe’s loss follows {law}.",
  "step.lineTable.title": "The lines",
  "step.lineTable": "Along each line, the head falls by that line’s loss.",
  "step.usefulPower.title": "Useful power",
  "step.usefulPower": "This is the power that the liquid takes up.",
  "step.shaftPower.title": "Shaft power of pump {pump}",
  "step.shaftPower": "The shaft must also supply what the pump loses.",
  "step.shaftPower.curve":
    "The efficiency is read from its curve at the pump’s flow. The shaft must also supply what the pump loses.",
  "step.shaftPower.movedCurve":
    "Similar points have the same efficiency, so it is read at the flow that this point has on the given curve. The shaft must also supply what the pump loses.",
  "step.totalPower.title": "Power of all pumps",
  "step.totalPower": "The shaft powers of the running pumps add up.",
  "step.water.title": "Properties of the water",
  "step.water": "The IAPWS formulations give these at its temperature, as steam tables do.",
  "step.unchanged.speed.title": "The speed is unchanged",
  "step.unchanged.speed":
    "Nothing gives or implies a change of speed, so it is taken as the same for both.",
  "step.unchanged.diameter.title": "The diameter is unchanged",
  "step.unchanged.diameter":
    "Nothing gives or implies a change of diameter, so it is taken as the same for both.",
  "step.unchanged.efficiency.title": "The efficiency is unchanged",
  "step.unchanged.efficiency": "Similar operating points are taken to have the same efficiency.",
  "step.infer.title": "{name}",
  "step.infer.ratio": "A ratio r is the second pump’s value over the first’s.",
  "step.infer.ratio.applied": "The ratio carries the known value over to the other pump.",
  "step.infer.flow":
    "In similar pumps the flow goes with the speed and with the cube of the diameter.",
  "step.infer.flow.trim":
    "A trimmed impeller keeps its casing, so the flow goes with the speed and with the diameter itself, not its cube.",
  "step.infer.head":
    "The head goes with the square of the impeller’s rim speed, and so with n² and D².",
  "step.infer.power": "The power goes with flow times head, and so with n³ and D⁵.",
  "step.infer.power.trim":
    "The power goes with flow times head. After a trim that is n³·D³, the cube of the flow.",
  "step.infer.flowAndHead":
    "Taking the speed out of the laws of flow and head leaves a law between the two and the diameter.",
  "step.infer.flowAndHead.trim":
    "After a trim, flow and head both follow n·D, so the head goes with the square of the flow.",
  "step.infer.balance": "The shaft power is the useful power ρ·g·Q·H over the efficiency.",
  "step.infer.ratioBalance": "The shaft power goes with flow times head, over the efficiency.",
  "step.specificSpeed.title": "Specific speed",
  "step.specificSpeed":
    "This number, with n in rpm, Q in m³/s and H in m, tells the type of impeller. Similar pumps share it.",
  "step.comparison.title": "Both pumps",
  "step.comparison": "Here is all that is known of the two.",
  "step.airPressure.title": "Air pressure",
  "step.airPressure": "The standard atmosphere gives the pressure at the altitude z, in metres.",
  "step.headAboveVapour.title": "Head above vapour pressure",
  "step.headAboveVapour":
    "The pressure on the surface pushes the liquid into the pump. It may fall as far as the vapour pressure, where the liquid boils.",
  "step.suctionLoss.title": "Loss in the suction line",
  "step.suctionLoss": "The loss grows with the square of the flow.",
  "step.suctionLoss.pipe": "The loss follows {law}.",
  "step.available.title": "NPSH available",
  "step.available":
    "The lift and the loss use up part of that head. The rest reaches the pump’s inlet.",
  "step.required.title": "NPSH required at this flow",
  "step.required": "The pump’s curve gives what it needs at this flow.",
  "step.margin.title": "Margin",
  "step.margin": "The pump has at least what it needs, so it does not cavitate.",
  "step.margin.short": "The pump has less than it needs, so it cavitates.",
  "step.maxLift.title": "Highest suction lift",
  "step.maxLift":
    "The pump can be raised until only the required NPSH, and any safety margin, is left.",
  "step.maxLift.flooded":
    "The result is negative: the pump must stand at least this far below the surface.",
  "step.onset.title": "Where cavitation starts",
  "step.onset":
    "As the flow grows, so does the loss, until the available NPSH has fallen to the required one.",
  "step.onset.numerical":
    "Cavitation starts where the available NPSH has fallen to the required one. That flow is found by iteration, and putting it in shows that the two meet.",
  "step.onset.numerical.pipe":
    "Cavitation starts where the available NPSH has fallen to the required one. That flow is found by iteration, and putting it in shows that the two meet. The loss follows {law}.",
  "step.spareHead.title": "Head left to move the liquid",
  "step.spareHead":
    "After the lift and the suction valve, this much may go on acceleration and friction.",
  "step.maxSpeed.title": "Highest speed",
  "step.maxSpeed":
    "At the dead centre the column stands still, so there is no friction, and its acceleration is greatest. That may take all the head that is left.",
  "step.maxSpeed.vessel":
    "Both heads grow with the square of the speed, and together they may take all the head that is left.",
  "step.meanFlow.title": "Flow at that speed",
  "step.meanFlow": "The piston delivers one swept volume in each turn, less what leaks.",
  "step.meanFlow.double":
    "Both faces of the piston deliver in each turn; the rod takes up a part of one.",
  "step.acceleration.title": "Acceleration head",
  "step.acceleration":
    "The whole column in the pipe must follow the piston. Its acceleration is greatest at the dead centre, where there is no friction.",
  "step.acceleration.short":
    "Only the short column between the vessel and the pump must follow the piston.",
  "step.steadyPart.title": "Friction before the vessel",
  "step.steadyPart": "Up to the vessel the liquid moves steadily, at the mean flow.",
  "step.steadyPart.unit":
    "Up to the vessel the liquid moves steadily, at the mean flow. As the speed is not known yet, we work at n₁ = 1 rpm and scale up afterwards.",
  "step.pistonLift.title": "Highest suction lift",
  "step.pistonLift": "What the valve and the moving liquid do not take is left for the lift.",
  "step.pistonMargin.title": "Margin",
  "step.pistonMargin": "The lift is within that limit.",
  "step.pistonMargin.short": "The lift is beyond that limit, so the liquid parts from the piston.",
  "step.vesselGain.title": "What the vessel gains",
  "step.vesselGain": "The vessel shortens the column that must be accelerated in each stroke.",
  "step.fittings.title": "Minor losses",
  "step.fittings":
    "Each fitting loses a number ζ of velocity heads, here from the EPANET manual’s table, and they add up.",
  "step.pipeUnknown.title": "{name}",
  "step.pipeUnknown":
    "The law of friction can be solved for it directly. The next steps work back to the loss of {loss}.",
  "step.pipeUnknown.numerical":
    "No formula gives it directly, so it is found by iteration. The next steps show that with it the pipe loses {loss}.",
  "step.velocity.title": "Velocity",
  "step.velocity": "The mean velocity is the flow over the pipe’s cross-section.",
  "step.regime.title": "Reynolds number",
  "step.regime.laminar": "It is at most 2300, so the flow is laminar.",
  "step.regime.transitional": "It lies between 2300 and 4000, so the flow is transitional.",
  "step.regime.turbulent": "It is at least 4000, so the flow is turbulent.",
  "step.friction.title": "Friction loss",
  "step.friction": "The loss along the pipe follows {law}.",
  "step.minorLoss.title": "Total loss",
  "step.minorLoss": "The fittings add their velocity heads to the friction.",
  "step.pressureDrop.title": "Pressure drop",
  "step.pressureDrop": "In a level pipe, the lost head shows as this fall of pressure.",
  "step.pipeResistance.title": "Resistance",
  "step.pipeResistance":
    "With this R the loss is R·Q² at any flow, as a pump system’s line takes it.",
  "step.pipeResistance.varies":
    "With this R the loss is R·Q², as a pump system’s line takes it. It holds near this flow, since the friction factor changes with the flow.",
  "step.idleLinks.title": "Links that carry nothing",
  "step.idleLinks":
    "These are closed, shut by their check valves or cut off, and are left out: {links}.",
  "step.linkPump.title": "Pump {pump}",
  "step.linkPump":
    "At its speed and trim it adds this head, in m for Q in m³/s. That counts as a negative loss.",
  "step.lumping.title": "Demand along pipes",
  "step.lumping":
    "Half of the demand w along a pipe is put at each of its ends. The pipe’s flow is then that at its middle.",
  "step.resistances.title": "Resistances",
  "step.resistances": "Each of these pipes loses Δh = R·Q·|Q|, which has the sign of its flow.",
  "step.startingLosses.title": "The losses at the starting flows",
  "step.startingLosses":
    "Every round finds its losses in this way. |dh/dQ| is how fast a loss grows with its flow: n·Δh/Q for a loss that goes with the nth power of Q.",
  "step.falls.title": "The falls between reservoirs",
  "step.falls":
    "The losses along a pseudo-loop must add up to the head at its start, less that at its end.",
  "step.loopCount.title": "The number of loops",
  "step.loopCount":
    "With e links and n nodes, the nodes give n − 1 independent equations. The m loops must give the rest.",
  "step.loopCount.reservoirs":
    "With e links and n nodes, k of them of known head, the nodes give n − k equations. The m loops must give the rest. A path from one reservoir to another counts as a loop, along which the losses add up to their difference of head, ΔH.",
  "step.nodeMatrix.title": "The node matrix",
  "step.nodeMatrix":
    "Each column is a link: 1 at the node that it leaves, and −1 at the node that it enters. A row times the flows is what its node sends into the pipes: its supply, or minus its demand.",
  "step.loopMatrix.title": "The loop matrix B",
  "step.loopMatrix":
    "The shortest independent loops are taken. Each column is a link: 1 where it points along a loop, and −1 where it points against it.",
  "step.loopMatrix.given":
    "The given loops are closed and independent. Each column is a link: 1 where it points along a loop, and −1 where it points against it.",
  "step.startingFlows.title": "Starting flows",
  "step.startingFlows":
    "Any flows will do that balance at every node. A correction runs right round a loop, and so keeps that balance.",
  "step.startingFlows.tree":
    "With no loop, the balance at the nodes fixes every flow, and nothing is left to correct.",
  "step.round.title": "Round {round}",
  "step.round.sequential":
    "The losses round a loop should add up to zero. Their sum, over how fast it grows with the flow, gives the correction. Each loop starts from the flows that the one before it has left.",
  "step.round.simultaneous":
    "The losses round a loop should add up to zero. Their sum, over how fast it grows with the flow, gives the correction. All loops start from the same flows, and a shared link gets each loop’s correction.",
  "step.round": "The same, from the corrected flows. The largest correction is now {largest}.",
  "step.moreRounds.title": "Further rounds",
  "step.moreRounds":
    "The next round corrects by at most {next}. The flows below are those after round {count}, when the corrections have died away.",
  "step.moreRounds.endless":
    "The corrections have not died away after {count} rounds, so the flows below come from Newton’s method.",
  "step.newton.title": "The iteration",
  "step.newton":
    "The {links} flows and {junctions} unknown heads must satisfy as many equations: the loss along each link, and the balance at each node. Each round straightens the losses at the present flows, and solves all the equations at once.",
  "step.linkTable.title": "Flows",
  "step.linkTable": "A negative flow runs against the link’s direction.",
  "step.firstRows.title": "A large network",
  "step.firstRows":
    "The tables list the first {count} links and nodes. Tap any other in the drawing, or export the network as an EPANET file, which opens with all its results.",
  "step.walk.title": "Heads",
  "step.walk": "From a node of known head we walk along the links, and take off each one’s loss.",
  "step.nodeTable.title": "The nodes",
  "step.nodeTable":
    "The pressure head is the head less the elevation. A negative outflow is a supply.",
  "step.nodeTable.relative":
    "A negative outflow is a supply. As no head is known, the heads are relative.",
  "step.nodeBalance.title": "Balance at the nodes",
  "step.nodeBalance": "At each node, what arrives less what leaves is the demand.",
  "step.closingLinks.title": "Heads by other ways",
  "step.closingLinks":
    "The walk did not use these links. Each leads to the head found before, so the losses add up round every loop.",
  "step.againstNewton.title": "Against Newton’s method",
  "step.againstNewton":
    "Solving all equations at once gives the same flows: they differ by at most {difference}.",
  "step.summary.title": "A large network",
  "step.summary":
    "With {count} pipes, the polygons are shown only for those that you ask for. Select a pipe on the drawing to see its steps.",
  "step.branchFlows.title": "Flows",
  "step.branchFlows":
    "In a branched network, each pipe carries the demands beyond it, whatever its size.",
  "step.branchFlows.heads":
    "In a branched network, each pipe carries the demands beyond it, whatever its size. A node’s least head is its elevation plus its least pressure.",
  "step.polygon.title": "Pipe {pipe}",
  "step.polygon":
    "It carries {flow}. Each size has a loss and a cost, worked out below for the first row. A pipe of two sizes lies on the line between theirs.",
  "step.polygon.passedOver":
    "It carries {flow}. Each size has a loss and a cost, worked out below for the first row. A pipe of two sizes lies on the line between theirs. These sizes lie off the convex polygon, and are passed over, as other sizes do the same for less: {sizes}.",
  "step.polygon.limited":
    "It carries {flow}. Each size has a loss and a cost, worked out below for the first row. A pipe of two sizes lies on the line between theirs. Sizes outside the limits of velocity are left out.",
  "step.polygon.limited.passedOver":
    "It carries {flow}. Each size has a loss and a cost, worked out below for the first row. A pipe of two sizes lies on the line between theirs. Sizes outside the limits of velocity are left out. These sizes lie off the convex polygon, and are passed over, as other sizes do the same for less: {sizes}.",
  "step.polygon.existing":
    "It exists, and keeps its diameter. It costs nothing, and its loss at {flow} is fixed.",
  "step.inSeries.title": "Pipe {pipe} in series with all beyond {node}",
  "step.inSeries":
    "In series, losses add and costs add. From the widest sizes on, each further metre of loss goes where it saves most, so the edges of both polygons follow in order of steepness.",
  "step.inParallel.title": "In parallel at {node}",
  "step.inParallel":
    "The branches through {pipes} start from one head. At each corner of any of their polygons, the costs of all are added.",
  "step.readOff.title": "The least cost",
  "step.readOff":
    "On the polygon of the whole network, {head} lies between corners {from} and {to}.",
  "step.readOff.beyond":
    "There is head enough for the cheapest size in every pipe, so the cost is that of the polygon’s last corner.",
  "step.traceBack.title": "Back to pipe {pipe}",
  "step.traceBack":
    "With {head} at its start, its polygon stands at a corner: it is {wider} throughout, and loses {loss}.",
  "step.traceBack.split":
    "With {head} at its start, {loss} falls to this pipe. That is between the losses of {wider} (a) and {narrower} (b), so it is built of both.",
  "step.design.title": "The pipes",
  "step.design": "The wider part of a pipe comes first.",
  "step.paths.title": "Check of every path",
  "step.paths":
    "No path may lose more than is allowed. That to {node} comes nearest, with {spare} to spare.",
  "step.paths.heads":
    "No node may have less than its least head. {node} comes nearest, with {spare} to spare.",
  "step.bill.title": "Bill of pipes",
  "step.bill": "These lengths must be bought.",
  "step.wholePipes.title": "What whole pipes cost extra",
  "step.wholePipes":
    "A pipe is usually built of one size. Of all such designs, this is the cheapest.",
  "step.wholePipes.bounded":
    "A pipe is usually built of one size. This is the cheapest such design that was found, and none can cost less than {bound}.",
  "step.annuity.title": "The yearly share of an investment",
  "step.annuity": "Paid each year for N years, this share repays the investment with interest i.",
  "step.pumpingPower.title": "Power, with {diameter}",
  "step.pumpingPower": "Each size is worked out alike; here is the best. The loss follows {law}.",
  "step.yearlyCost.title": "Cost a year, with {diameter}",
  "step.yearlyCost":
    "The pipe costs b for each metre. The pump runs t hours a year, and a kilowatt-hour costs e.",
  "step.allSizes.title": "All sizes",
  "step.allSizes":
    "A wider pipe costs more to build and less to pump through. The sum is least at {diameter}.",

  "plot.heads": "Pump and system curves",
  "plot.efficiency": "Efficiency",
  "plot.affinity": "The affinity parabola",
  "plot.npshByFlow": "NPSH against the flow",
  "plot.npshByLift": "NPSH against the lift",
  "plot.headBySpeed": "Head left at the dead centre, lift {lift}",
  "plot.suctionByAngle": "In the cylinder while it sucks, at {speed}",
  "plot.deliveryByAngle": "Delivery over one turn, at {speed}",
  "plot.moody": "Moody chart",
  "plot.lossByFlow": "Loss against the flow",
  "plot.convergence": "Convergence",
  "plot.profile": "Profile from {from} to {to}",
  "plot.polygon": "Polygon of pipe {pipe}",
  "plot.inSeries": "Polygon from pipe {pipe} on",
  "plot.inParallel": "Polygon beyond {node}",
  "plot.finalPolygon": "Least cost of the whole network",
  "plot.yearlyCost": "Yearly cost against the diameter",
  "stage.pump": "Pump",
  "stage.pumps": "Each pump",
  "stage.pumpSum": "Their sum",
  "stage.lines": "Each line",
  "stage.lineSum": "Their sum",
  "stage.system": "System",
  "stage.points": "Operating point",
  "series.pump": "Pump {pump}",
  "series.rated": "{pump} as given",
  "series.given": "Points of {pump}",
  "series.inSeries": "In series",
  "series.inParallel": "In parallel",
  "series.line": "{line}",
  "series.loss": "Loss in {line}",
  "series.system": "System",
  "series.system.minimum": "Greatest lift",
  "series.system.maximum": "Least lift",
  "series.drawn": "Draw-offs",
  "series.affinity": "Similar points",
  "series.affinity.first": "Pump 1 at other speeds",
  "series.affinity.second": "Pump 2 at other speeds",
  "series.available": "Available",
  "series.required": "Required",
  "series.withMargin": "With the margin",
  "series.plain": "Without a vessel",
  "series.withVessel": "With the vessel",
  "series.delivery": "Delivery",
  "series.mean": "Mean",
  "series.laminar": "Laminar",
  "series.smooth": "Smooth",
  "series.roughness": "k/D = {ratio}",
  "series.thisPipe": "This pipe",
  "marker.cavitation": "Cavitation starts",
  "marker.thisFlow": "This flow",
  "marker.node": "{id}",
  "series.ground": "Ground",
  "series.largest": "Largest",
  "series.corners": "Corners",
  "series.passedOver": "Passed over",
  "series.beyond": "Beyond {node}",
  "series.through": "Through {pipe}",
  "series.leastCost": "Least cost",
  "series.catalogue": "Catalogue sizes",
  "marker.split": "Split pipes",
  "marker.whole": "Whole pipes",
  "marker.leastHead": "Least that will do",
  "marker.bestSize": "Best size",
  "marker.operating": "Operating point",
  "marker.operating.minimum": "Least flow",
  "marker.operating.maximum": "Greatest flow",
  "marker.unstable": "Unstable",

  "plot.buildUp": "Build it up",
  "plot.curve": "Curve",
  "plot.readOut": "Values under the pointer",
  "plot.download": "Download as {format}",
  "schematic.flows": "Flows in {unit}",
  "schematic.greatestFlows": "Flows in {unit}, at the least lift",
  "schematic.shut": "{id} (shut)",
  "schematic.absolute": "{pressure} abs.",

  "page.tagline": "Pump and pipe calculations that show their work",
  "page.lead":
    "Type a problem as your textbook prints it, and get the answer, the plot and every step. It all runs on your own device.",
  "page.allCalculators": "All calculators",
  "page.darkTheme": "Dark theme",
  "page.language": "Language",
  "page.notLoaded":
    "This part could not be loaded. Check the connection, and reload the page: your inputs are kept.",
  "offline.ready": "Headwork now works on this device with no network.",
  "offline.update": "A new version is ready.",
  "offline.reload": "Reload with it",
  "offline.otherTabs": "Close Headwork’s other tabs first, so that none loses its version.",
  "offline.single": "Headwork as one file, for a disk or a memory stick",
  "page.examples": "Examples",
  "page.chooseExample": "Open an example…",
  "page.blank": "Start from an empty form",
  "page.undo": "Undo",
  "page.redo": "Redo",
  "page.share": "Share",
  "page.copy": "Copy for a spreadsheet",
  "page.copied": "Copied",
  "page.copyTable": "Copy for a spreadsheet: {title}",
  "page.linkCopied": "Link copied",
  "page.link": "Link to this problem",
  "page.brokenLink": "This link holds no problem that can be opened",
  "page.loading": "Loading the solver…",
  "page.solverFailed": "The solver could not run. Your inputs are kept.",
  "page.retry": "Try again",
  "page.answer": "Answer",
  "page.noAnswer": "This problem has no answer.",
  "page.outOfDate": "Out of date.",
  "page.incomplete": "An input needs attention.",
  "page.showField": "Show the input to mend",
  "page.showWhy": "See why",
  "page.jumpTo": "Jump to",
  "page.inputs": "Inputs",
  "page.figures": "Plot",
  "page.steps": "Steps",
  "page.warnings": "Warnings ({count})",
  "page.error": "Error.",
  "page.toDo": "To do.",
  "page.warning": "Warning.",
  "page.removeIt": "Remove it",
  "page.schematic": "Schematic",
  "page.solution": "Worked solution",
  "page.digits":
    "Results are rounded only for print. Where a line needs more digits to come out right, it shows them.",

  "form.hint": "Type numbers with or without a unit. Press “Find” to make an input the unknown.",
  "form.find": "Find",
  "form.findName": "Find {name}",
  "form.soThat": "so that",
  "form.chooseResult": "Choose a result…",
  "form.aimsLater": "Fill in the other inputs, and the results will be listed here.",
  "form.fittingCount": "{name}, number",
  "form.is": "equals",
  "form.unitOf": "Unit of {name}",
  "form.unitFor": "{symbol} in",
  "form.fraction": "fraction",
  "form.readAs": "“{written}” is read as {reading}.",
  "form.resultUnits": "Units of the results",
  "form.liquid": "Liquid and gravity",
  "form.remove": "Remove {name}",
  "form.cell": "{name}, row {row}",
  "form.row": "Row {row}",
  "form.removeRow": "Remove row {row}",
  "form.addPoint": "Add a point",
  "form.pasteHint": "or paste a table into any cell.",
  "form.fit.automatic": "Automatic",
  "form.fit.parabola": "Parabola H₀ − c·Q²",
  "form.fit.throughOrigin": "Parabola through zero",
  "form.fit.quadratic": "Full quadratic",
  "form.fit.segments": "Straight segments",
  "form.friction": "Friction",
  "form.friction.frictionFactor": "Constant factor λ",
  "form.friction.roughness": "Colebrook",
  "form.friction.blasius": "Blasius (smooth)",
  "form.friction.hazenWilliams": "Hazen-Williams",
  "form.friction.manning": "Manning",
  "form.pump": "Pump",
  "form.addPump": "Add a pump",
  "form.parallel": "Parallel",
  "form.series": "Series",
  "form.trim": "Impeller trim",
  "form.orRatio": "or as a ratio",
  "form.line": "Line",
  "form.lineStem": "line",
  "form.addLine": "Add a line",
  "form.suctionHint":
    "Enter a suction pipe as the first line, ending in a junction: it takes the same head on either side of the pump.",
  "form.emptyCells": "Fill in the empty cells, or remove their rows.",
  "form.atPumps": "at the pumps",
  "form.afterLine": "after {id}",
  "form.givenBy": "Given by",
  "form.pipe": "Pipe",
  "form.endsIn": "Ends in",
  "form.tank": "Tank",
  "form.junction": "Junction",
  "form.throttleAndDrawOff": "Throttle and draw-off",
  "form.level.min": "{name}, lowest",
  "form.level.max": "{name}, highest",
  "form.levelVaries": "The tank’s level varies",
  "form.sourceLevelVaries": "The source’s level varies",
  "form.liquidHint": "A temperature gives the properties of water. For another liquid, type them.",
  "form.material": "Material",
  "form.pickMaterial": "Take from a table…",
  "form.addFitting": "Add a fitting…",
  "form.tableSource": "Materials (new pipe) and fittings are from the EPANET 2.2 manual.",
  "form.solveFor": "Solve for",
  "form.loss": "Loss",
  "form.useResistance": "Use this resistance in a pump system",
  "form.source": "Source",
  "form.open": "Open",
  "form.gauge": "Gauge",
  "form.absolute": "Absolute",
  "form.air": "Air given by",
  "form.liftHint": "The height of the pump’s inlet above the surface; negative if it is below.",
  "form.duty": "Duty",
  "form.liftOrSpeed":
    "Give the lift to find the highest speed, the speed to find the highest lift, or both.",
  "form.single": "Single",
  "form.double": "Double",
  "form.none": "None",
  "form.compare": "Fitted",
  "form.vesselHint":
    "The losses are λ·l₁/d + Σζ of the pipe up to the vessel. Left empty, they follow from the pipe’s friction.",
  "form.similar": "Similar",
  "form.trimmed": "Trimmed",
  "form.similarHint": "One pump at two speeds, or two pumps of one shape: Q ∝ n·D³.",
  "form.trimHint": "One casing, with the impeller cut down: Q ∝ n·D.",
  "form.twoPumps": "The two pumps",
  "form.swap": "Swap 1 and 2",
  "form.fillKnown":
    "Fill in what you know. What follows from it appears in the empty boxes. For “twice as fast” or “10 % smaller”, give a ratio below: 2, or 0.9.",
  "form.ratios": "Ratios, pump 2 over pump 1",
  "form.kind": "Kind",
  "form.more": "State, starting flow and more",
  "form.demandHint": "A negative demand is a supply.",
  "form.one.nodes": "Node",
  "form.one.pipes": "Pipe",
  "form.one.pumps": "Pump",
  "form.removeFrom": "Remove the row of {name}",
  "form.friction.resistance": "Given resistance, R·Q²",
  "form.friction.exponent": "Resistance and exponent, R·Qⁿ",
  "form.friction.mixed": "Each pipe its own",
  "form.sequential": "Loop by loop",
  "form.simultaneous": "All at once",
  "form.loopsFound":
    "The loops are found for you, and so are the starting flows that you leave empty.",
  "form.ownLoops": "Write your own loops",
  "form.findLoops": "Have them found again",
  "form.nodesHint": "A node with a known head is a reservoir. A negative demand is a supply.",
  "form.loopsHint":
    "List the pipes by name, such as 1, 4, 5. A pipe is with the loop if the loop runs along it from its start to its end.",
  "form.addLoop": "Add a loop",
  "heading.nodes.head": "Known head",
  "heading.pipes.frictionFactor": "λ",
  "heading.pipes.demand": "Demand along it",
  "status.open": "Open",
  "status.check-valve": "Check valve",
  "status.closed": "Closed",
  "tool.select": "Select",
  "tool.select.hint": "Tap a part to edit it, or drag a node.",
  "tool.reservoir": "Reservoir",
  "tool.source": "Source",
  "tool.source.hint": "Tap the source, or an empty spot for a new one.",
  "tool.reservoir.hint": "Tap an empty spot for a reservoir.",
  "tool.node": "Node",
  "tool.node.hint": "Tap an empty spot for a node.",
  "tool.pipe": "Pipe",
  "tool.pipe.hint": "Tap the node where the pipe starts.",
  "tool.pump": "Pump",
  "tool.pump.hint": "Tap the node that the pump draws from.",
  "tool.profile": "Profile",
  "tool.profile.hint": "Tap the nodes of a path, one by one.",
  "board.editor": "Network editor",
  "board.name": "Drawing of the network",
  "board.tools": "Tools",
  "board.fit": "Fit",
  "board.zoomIn": "Zoom in",
  "board.zoomOut": "Zoom out",
  "board.begin": "Pick “Reservoir” or “Node”, and tap below.",
  "board.begin.sizing": "Pick “Source” or “Node”, and tap below.",
  "board.edit": "Edit: {name} ↓",
  "board.sizes": "Diameters of the cheapest design, the upstream part first",
  "board.otherEnd": "From {id}: now tap the other end.",
  "board.keys":
    "Arrows move the cursor, and with Shift the node under it. Page Up and Page Down jump from part to part. Enter taps, Delete removes, + and − zoom. Tools: {tools}.",
  "board.added": "{name} is added.",
  "board.empty": "Empty, at {x}, {y}",
  "board.flows": "Flows in {unit}; ↗ out, ↙ in; ▽ known head",
  "player.name": "Hardy Cross, step by step",
  "player.start": "Step through",
  "player.finish": "To the answer",
  "player.answer": "The answer",
  "player.roundBack": "Back one round",
  "player.loopBack": "Back one loop",
  "player.loopOn": "On one loop",
  "player.roundOn": "On one round",
  "table.add.nodes": "Add a node",
  "table.add.pipes": "Add a pipe",
  "table.add.catalogue": "Add a size",
  "table.open.catalogue": "Open a catalogue from CSV",
  "form.costPerMetre": "Cost of a metre",
  "form.limit": "Limit",
  "form.byLoss": "Loss",
  "form.byHead": "Pressures",
  "form.velocities": "Limits of velocity",
  "form.noDemand": "No node has a demand yet, so nothing flows. Enter what each consumer draws.",
  "form.existingHint": "Give a diameter only to a pipe that exists already.",
  "form.showSteps": "Show this pipe’s steps",
  "form.hideSteps": "Hide this pipe’s steps",
  "form.design": "The design",
  "form.bill": "Bill of pipes as CSV",
  "form.openDesign.split": "Open the split design as a network",
  "form.openDesign.whole": "Open the whole-pipe design as a network",
  "form.dragHint": "Drag the black dot along the polygon, or use the slider.",
  "form.running": "Running and financing",
  "table.open.nodes": "Open nodes from CSV",
  "table.open.pipes": "Open pipes from CSV",
  "table.paste.nodes": "Paste a table of nodes here",
  "table.paste.pipes": "Paste a table of pipes here",
  "table.more": "Show more of the {count} further rows",
  "table.tooLarge": "That table is larger than 5 MB of text, the most that can be read.",
  "table.unclear":
    "It is not clear which column is which, so nothing was changed. Put a row of headings on top, such as: {headings}.",
  "table.ignored": "These columns were not recognised, and are left out: {columns}.",
  "table.tooLong": "That is far more text than a curve has. Copy only the cells of its points.",
  "table.columns":
    "The pasted table has {count} columns of numbers, and it is not clear which to use. Paste just two, or head them “Q” and “{symbol}”.",

  "kind.pump-system": "Pump system",
  "kind.pump-system.summary":
    "Where pumps meet their pipes: the operating point, series and parallel, branches, speed and trim.",
  "example.pump-one-line": "One pump, one line",
  "example.pump-one-line.statement":
    "A pump lifts water through a main into a tank. At what flow and head does it settle?",
  "example.pump-find-tap": "The resistance of a tap",
  "example.pump-find-tap.statement":
    "A tap line is opened beside the main. What resistance must it have, to leave a given flow in the main?",
  "example.pump-level-range": "Tanks that fill and empty",
  "example.pump-level-range.statement":
    "The levels in both tanks rise and fall. Between what limits does the pump’s flow move?",
  "example.pump-draw-offs": "Draw-offs along the line",
  "example.pump-draw-offs.statement":
    "Two consumers take fixed flows on the way to the upper tank. Between what limits does the pump’s flow move?",
  "example.pump-from-points": "A curve from two points",
  "example.pump-from-points.statement":
    "A catalogue gives just two points of a pump’s curve. Where does the pump work on this main?",
  "example.pump-find-speed": "The speed for a flow",
  "example.pump-find-speed.statement":
    "The pump delivers more than is needed. To what speed must it be slowed?",
  "example.pump-too-weak": "A pump that is too slow",
  "example.pump-too-weak.statement":
    "The pump is put on a slower motor, and can no longer reach the tank. Move the speed slider to see where flow begins.",
  "example.pump-parallel": "Two pumps in parallel",
  "example.pump-parallel.statement":
    "A second, equal pump is started beside the first. How much does the flow grow?",
  "example.pump-series": "Two pumps in series",
  "example.pump-series.statement":
    "The tank is too high for one pump. What do two deliver, one after the other?",
  "example.pump-weak-partner": "A weak partner",
  "example.pump-weak-partner.statement":
    "A smaller pump is put in parallel with a larger one. Does it help?",
  "example.pump-two-tanks": "Real pipes to two tanks",
  "example.pump-two-tanks.statement":
    "A slowed pump feeds a trunk that forks to two tanks. Does the higher one fill or drain, and what power does the pump take?",
  "example.pump-humped": "A humped curve",
  "example.pump-humped.statement":
    "This pump’s head rises before it falls, and meets the system twice. At which point does it stay?",
  "kind.similarity": "Similarity laws",
  "kind.similarity.summary":
    "Carry flow, head and power over to another speed, another size or a trimmed impeller.",
  "example.similarity-speed": "Flow at another speed",
  "example.similarity-speed.statement":
    "A pump is moved to a motor of another speed. What does it deliver at the similar point?",
  "example.similarity-trim": "Head after a trim",
  "example.similarity-trim.statement": "The impeller is turned down on a lathe. What head is left?",
  "example.similarity-find-speed": "The speed for a head",
  "example.similarity-find-speed.statement":
    "A smaller pump of the same shape must give a higher head. How fast must it turn?",
  "example.similarity-size": "Flow of a larger pump",
  "example.similarity-size.statement":
    "The second pump is larger but slower than the first, whose flow is known. Swap the two for the other reading.",
  "example.similarity-size-reverse": "Flow of a smaller pump",
  "example.similarity-size-reverse.statement":
    "The known flow is that of the larger, slower pump. What does the other deliver?",
  "example.similarity-head": "Head at another speed",
  "example.similarity-head.statement":
    "The head is known at the lower of two speeds. What is it at the higher? Swap the two for the other reading.",
  "example.similarity-power": "Power at another speed",
  "example.similarity-power.statement":
    "A large pump is slowed. What flow, head and shaft power does it have then?",
  "kind.pipe-loss": "Pipe loss",
  "kind.pipe-loss.summary":
    "Loss, flow or diameter from the other two, with the point on a Moody chart.",
  "example.pipe-loss-steel": "Loss in a steel pipe",
  "example.pipe-loss-steel.statement":
    "Water runs through a steel pipe with a few fittings. How much head does it lose?",
  "example.pipe-loss-flow": "Flow under gravity",
  "example.pipe-loss-flow.statement":
    "A cast-iron main joins two reservoirs. What flow does the difference of their levels drive?",
  "example.pipe-loss-diameter": "The diameter for a loss",
  "example.pipe-loss-diameter.statement":
    "A main must carry a given flow within a given loss. How wide must it be?",
  "example.pipe-loss-oil": "Oil in laminar flow",
  "example.pipe-loss-oil.statement":
    "A thick oil creeps through a narrow pipe. Does the roughness matter?",
  "kind.npsh": "NPSH and cavitation",
  "kind.npsh.summary":
    "Available against required NPSH, the highest suction lift, and where cavitation starts.",
  "example.npsh-hot-water": "Warm water in the hills",
  "example.npsh-hot-water.statement":
    "A pump draws warm water from an open basin, well above sea level. How high may it stand, and how much may it deliver?",
  "example.npsh-pressurised-tank": "A pressurised tank",
  "example.npsh-pressurised-tank.statement":
    "A pump stands high above a closed tank under pressure. What NPSH is available? The data are those of Crane TP-410, example 7.32.",
  "example.npsh-flooded": "Nearly boiling water",
  "example.npsh-flooded.statement":
    "Hot condensate runs down to a pump below its tank. Is the pump set low enough?",
  "kind.piston-pump": "Piston-pump suction",
  "kind.piston-pump.summary":
    "The highest speed or lift before the liquid parts from the piston, without and with an air vessel.",
  "example.piston-air-vessel": "What an air vessel gains",
  "example.piston-air-vessel.statement":
    "A double-acting pump draws cold water from a well. How fast may it run, and how much faster with an air vessel close to it?",
  "example.piston-highest-lift": "The highest lift",
  "example.piston-highest-lift.statement":
    "A single-acting pump runs at a fixed speed. How far above the water may it stand?",
  "kind.network": "Looped network",
  "kind.network.summary": "Draw a network, solve it, and step through Hardy Cross loop by loop.",
  "kind.sizing": "Least-cost pipe sizing",
  "kind.sizing.summary":
    "The cheapest diameters for a branched network, with every cost polygon drawn.",
  "example.sizing-four-pipes": "Four pipes",
  "example.sizing-four-pipes.statement":
    "A source feeds three consumers, and no path may lose more than 7 m. Which sizes of the catalogue cost least?",
  "example.sizing-hillside": "A village on a hillside",
  "example.sizing-hillside.statement":
    "Every house needs 20 m of pressure. The old main stays, and no new pipe may run faster than 2\u00a0m/s.",
  "example.sizing-impossible": "Too little head",
  "example.sizing-impossible.statement":
    "The four pipes again, with only 1 m to lose. How much would the widest pipes need?",
  "kind.economic-diameter": "Economic diameter",
  "kind.economic-diameter.summary":
    "The size of a pumping main for which pipe and energy together cost least.",
  "example.economic-main": "A pumping main",
  "example.economic-main.statement":
    "A pump lifts 60 l/s by 30 m through 2 km of pipe, for 5000 hours a year. Which size costs least over 30 years?",
  "example.network-cross-table": "Hardy Cross, as set",
  "example.network-cross-table.statement":
    "Two supplies feed four consumers through three loops. The loops and the starting flows are given; correct them until they settle.",
  "example.network-cross-unaided": "Hardy Cross, unaided",
  "example.network-cross-unaided.statement":
    "The three-loop network with nothing but its pipes and demands. The drawing, the loops and the starting flows are all worked out.",
  "example.network-three-loops": "Newton’s method",
  "example.network-three-loops.statement":
    "The three-loop network, with all its equations solved at once.",
  "example.network-three-reservoirs": "Three reservoirs",
  "example.network-three-reservoirs.statement":
    "Three reservoirs meet at one junction. Does the middle one fill or drain?",
  "example.network-pumped": "A pump and a tower",
  "example.network-pumped.statement":
    "A well pump feeds a village on a slope, with a water tower at the far end. Where is the pressure least?",
  "example.network-power-law": "Only flows are known",
  "example.network-power-law.statement":
    "No head is known, and each pipe is given by its resistance and exponent. How does the supply divide?",

  "status.active": "Regulating",
  "tool.junction": "Junction",
  "tool.junction.hint": "Tap an empty spot for a junction.",
  "tool.tank": "Tank",
  "tool.tank.hint": "Tap an empty spot for a tank.",
  "tool.valve": "Valve",
  "tool.valve.hint": "Tap the node upstream of the valve.",
  "file.open": "Open a file",
  "file.invitation":
    "An EPANET .inp file or a Headwork document. You can also drop it on any page.",
  "file.drop": "Drop the file to open it",
  "file.dismiss": "Dismiss",
  "file.tooLarge": "The file is larger than {size} MB, the most that can be opened.",
  "file.encoding": "Read as",
  "file.encodingGuessed": "This is a guess. If names look wrong, choose another.",
  "file.unreadable": "This can’t be read. Check that it is a file, and not a folder.",
  "file.noProblem": "This is not valid JSON, or its “kind” names none of the calculators.",
  "file.export": "Export .inp",
  "file.name": "network",
  "file.more": "…and {count} more.",
  "file.notExported": "The network can’t be exported until this is mended:",
  "file.exportedAsItStands":
    "The file is exported as it stands. It could not be checked or still has errors, so EPANET may refuse it.",
  "file.exportedWithWarnings": "The file is exported. Please note:",
  "kind.epanet": "EPANET network",
  "kind.epanet.summary":
    "Open a town’s .inp file, edit it on the map, and follow its tanks and pumps through the day.",
  "example.epanet-town": "A day in a small town",
  "example.epanet-town.statement":
    "A pump lifts well water to a town and its tower, and a valve guards the low quarter. The tower’s level starts and stops the pump. When and where is the pressure least?",
  "map.scope":
    "Headwork computes the hydraulics. Water quality and energy pricing are out of scope: their sections are kept in the file, and not used.",
  "map.begin": "Pick “Reservoir” or “Junction”, and tap below.",
  "map.layingOut": "Laying out the nodes that have no coordinates…",
  "map.solving": "Solving…",
  "map.noResults": "No results yet.",
  "map.unsolved": "Before it can be solved",
  "map.leastPressure": "Least pressure",
  "map.greatestVelocity": "Greatest velocity",
  "map.atTime": "{what} at {time}",
  "map.extreme.period": "Whole period: {figure}",
  "map.extreme.soFar": "So far: {figure}",
  "map.level": "Level",
  "map.netInflow": "Net inflow",
  "map.flag.error": "Elements with an error: {count}",
  "map.flag.warning": "Elements with a warning, at any time: {count}",
  "map.showMore": "Show more ({count} left)",
  "map.emptyField": "“{field}” is empty. Give it a value.",
  "map.curveOrPower": "A pump has a head curve or a power. Giving one clears the other.",
  "map.overruled.some": "Values with a dashed frame are overruled elsewhere. Pick one to see why.",
  "map.overruled.DEMANDS": "Not used: the junction’s lines in [DEMANDS] replace it. Edit those.",
  "map.overruled.STATUS":
    "Not used at the start: the link’s line in [STATUS] overrules it. Edit that.",
  "map.overruled.startSpeed":
    "Not used: the pump’s line in [STATUS] overrules it, and OPEN always means a speed of 1. Write the speed in place of OPEN, there and in any control.",
  "map.overruled.speed":
    "Holds only until [{section}] sets the pump, where OPEN means a speed of 1. Write the speed in place of OPEN there.",
  "map.overruled.later": "Holds only until [{section}] sets this link, which may be at the start.",
  "map.overruled.pattern": "Not used: the pattern’s multipliers are the pump’s speeds.",
  "map.overruled.headCurve": "Not used: the pump follows its head curve.",
  "map.overruled.volumeCurve": "Not used: the volume curve gives the tank’s shape.",
  "map.openCard": "Open its card",
  "map.paste.done": "Cells pasted: {count}.",
  "map.paste.beyond": "Cells left out, as they fall beyond the table’s inputs: {count}.",
  "map.paste.unnamed":
    "Cells left out: {count}. A row pasted on the names goes to the element that has its name, and fills only its inputs.",
  "map.sample": "For example:",
  "map.settings": "Units and period",
  "map.setting.units": "Flow units",
  "map.setting.formula": "Head-loss formula",
  "map.setting.duration": "Duration (h:mm)",
  "map.settingsHint":
    "Changing the units or the formula converts no numbers: they are read anew. GPM, CFS, MGD, IMGD and AFD go with feet and inches, the others with metres and millimetres.",
  "map.name": "{kind} {id}",
  "map.headAdded": "Head added",
  "map.noValue": "–",
  "map.element": "Element",
  "map.one.nodes": "Node",
  "map.one.links": "Link",
  "map.all.junction": "Junctions",
  "map.all.reservoir": "Reservoirs",
  "map.all.tank": "Tanks",
  "map.all.pipe": "Pipes",
  "map.all.pump": "Pumps",
  "map.all.valve": "Valves",
  "map.colour.nodes": "Nodes",
  "map.colour.links": "Links",
  "map.colour.none": "Plain",
  "map.time": "Time",
  "map.hours": "h",
  "map.timeAndClock": "{time} (clock {clock})",
  "map.play": "Play",
  "map.pause": "Pause",
  "map.progress": "Progress of the run",
  "map.cancel": "Cancel",
  "map.stopped": "The run was stopped at {time}.",
  "map.runAgain": "Run it all",
  "map.plotted": "Result to plot",
  "map.plotTitle": "{name}: {result}",
  "map.plotWaits": "The plot follows once the period has been run.",
  "map.stateAxis": "0 closed, 1 open, 2 regulating",
  "map.search": "Find a node or a link by name",
  "map.notFound": "Nothing has that name.",
  "map.show": "Show",
  "map.showOne": "Show {name} on the map",
  "map.recurs": "This holds at {count} reporting times, the last at {last}.",
  "map.badLines": "Lines to mend ({count})",
  "map.line": "Line {line}",
  "map.lineHeading": "Line {line}.",
  "map.mendHint": "Mend a line and press Enter. Empty it to remove it.",
  "map.badName":
    "A name has 1 to {longest} plain characters, with no space, semicolon or quotation mark, and does not start with “[”.",
  "map.nameTaken": "{name} has that name already.",
  "map.controlsRemoved":
    "{name} is removed, and so are the controls and rules that relied on it ({count}). Undo brings them all back.",
  "map.mention": "In [{section}]",
  "map.mention.demand": "In [{section}], which replaces the demand above",
  "map.sheets": "Tables and text",
  "map.section": "Section to edit as text",
  "map.otherSections": "Patterns, controls, options…",
  "map.sectionText": "Text of [{section}]",
  "map.noneYet": "There are none. To add one, pick “{tool}” above the map.",
  "map.csv": "Results as CSV:",
  "map.csv.now": "This time",
  "map.csv.period": "Whole period",
  "map.csv.part": "As far as it was run",
  "map.csvName": "{title} results {time}",
  "map.rereadLosesEdits": "The file will be read again, without your edits. Go on?",
  "map.fieldOf": "{field} ({id})",
  "map.field.from": "From",
  "map.field.to": "To",
  "map.field.elevation": "Elevation",
  "map.field.demand": "Demand",
  "map.field.pattern": "Pattern",
  "map.field.head": "Head",
  "map.field.initialLevel": "Level at the start",
  "map.field.leastLevel": "Lowest level",
  "map.field.greatestLevel": "Highest level",
  "map.field.tankDiameter": "Diameter",
  "map.field.leastVolume": "Least volume",
  "map.field.volumeCurve": "Volume curve",
  "map.field.overflow": "May overflow",
  "map.field.length": "Length",
  "map.field.diameter": "Diameter",
  "map.field.roughness": "Roughness",
  "map.field.minorLoss": "Minor losses Σζ",
  "map.field.status": "State at the start",
  "map.field.headCurve": "Head curve",
  "map.field.power": "Or constant power",
  "map.field.speed": "Relative speed",
  "map.field.type": "Type",
  "map.field.setting": "Setting",
  "map.choice.Open": "Open",
  "map.choice.Closed": "Closed",
  "map.choice.CV": "Check valve",
  "map.choice.No": "No",
  "map.choice.Yes": "Yes",
  "map.choice.PRV": "PRV, reduces pressure",
  "map.choice.PSV": "PSV, sustains pressure",
  "map.choice.PBV": "PBV, breaks pressure",
  "map.choice.FCV": "FCV, limits flow",
  "map.choice.TCV": "TCV, throttles",
  "map.choice.GPV": "GPV, follows a curve",
  "map.choice.PCV": "PCV, partly open",
  "map.syntax.DEMANDS":
    "A line for each demand: junction, base demand, pattern. They replace the demand in the junction’s own row.",
  "map.syntax.PATTERNS":
    "A pattern’s name, then its multipliers, one for each pattern step. It may go on over several lines.",
  "map.syntax.CURVES":
    "A line for each point: the curve’s name, x, y. A pump’s curve has flow and head.",
  "map.syntax.CONTROLS":
    "Such as “LINK PU1 OPEN IF NODE T1 BELOW 2” or “LINK P3 CLOSED AT TIME 6”.",
  "map.syntax.RULES":
    "Such as “RULE 1”, “IF TANK T1 LEVEL ABOVE 5”, “THEN PUMP PU1 STATUS IS CLOSED”, each on a line of its own.",
  "map.syntax.STATUS": "A link, then OPEN, CLOSED or its setting at the start.",
  "map.syntax.EMITTERS": "A junction, then its outflow at a pressure of 1.",
  "map.syntax.OPTIONS":
    "Such as “Units LPS”, “Headloss D-W” or “Demand Model PDA”. A change of units keeps the numbers.",
  "map.syntax.TIMES":
    "Such as “Duration 24:00”, “Hydraulic Timestep 0:15” or “Report Timestep 1:00”.",

  "name.inp": "EPANET file",
  "finding.atLine": "Line {line} {section}: {detail}",
  "finding.binary-net":
    "This is a binary EPANET project (.net), which only EPANET can read. Open it there, choose File, Export, Network, and open the .inp file that this saves.",
  "finding.not-inp":
    "This is neither an EPANET input file nor a Headwork problem. An input file is text, with sections such as [JUNCTIONS] and [PIPES]. In EPANET, File, Export, Network saves one.",
  "finding.guessed-encoding":
    "The file is not in clean UTF-8, and was read as {encoding}. If names look wrong, choose another encoding, or save it as UTF-8.",
  "finding.unknown-encoding":
    "“{encoding}” is not an encoding that can be read. Try utf-8, utf-16le, windows-1250, windows-1251 or windows-1252.",
  "finding.disposed": "This model has been disposed of. Open the file again.",
  "finding.missing.problem": "An assignment needs the problem that it is about.",
  "finding.missing.asked": "Choose at least one result to ask for.",
  "finding.unknown-column":
    "“{text}” is not a column of the table. Write a column’s name, or a sum or a difference of them, such as H1 + H2.",
  "finding.wrong-dimension.sum":
    "The columns in “{text}” have different units, so they can’t be added. Give them the same unit.",
  "finding.not-an-assignment":
    "This is a single problem, not an assignment. On the page, “Make an assignment” turns it into one.",
  "finding.unknown-result": "This problem has no result “{text}”. Choose another to ask for.",
  "finding.no-such-result": "This variant has no value for: {name}.",
  "key.variant": "Variant",
  "key.note": "Note",
  "verdict.right": "Right.",
  "verdict.close": "Close, but outside the tolerance. Keep more digits in the steps on the way.",
  "verdict.wrong": "Not right. Check your working, or take a hint.",
  "slip.sign": "The size is right, but not the sign. Check which direction counts as positive.",
  "slip.answer-unit":
    "That number is right in {meant}, not in {unit}. Convert it, or type its unit.",
  "slip.power-of-ten":
    "The digits are right, but the answer is off by a factor of {factor}. Check the conversions of units.",
  "slip.speed-not-squared":
    "That is what comes out if the head changes with n. It changes with n².",
  "slip.diameter-not-squared":
    "That is what comes out if the head changes with D. It changes with D².",
  "slip.trim-as-scaling":
    "That is what comes out for a pump that is scaled as a whole, with Q ∝ D³. This impeller is trimmed in its casing, so Q ∝ D.",
  "slip.scaling-as-trim":
    "That is what comes out for a trimmed impeller, with Q ∝ D. These pumps are similar as a whole, so Q ∝ D³.",
  "slip.as-series":
    "That is what comes out for pumps in series. These are in parallel: their flows add up, at the same head.",
  "slip.as-parallel":
    "That is what comes out for pumps in parallel. These are in series: their heads add up, at the same flow.",
  "slip.static-head": "That is what comes out if a static head is left out: {names}.",
  "slip.draw-off": "That is what comes out if water drawn off is left out: {names}.",
  "slip.minor-loss": "That is what comes out if a minor loss is left out: {names}.",
  "slip.pump-count": "That is what comes out for a single pump. Take this into account: {names}.",
  "slip.forgotten": "That is what comes out if this is left out: {names}.",
  "slip.input-sign": "That is what comes out if this has the opposite sign: {name}.",
  "slip.input-unit":
    "That is what comes out if a number in {unit} is taken for {taken}, unconverted: {names}.",
  "name.statement": "Statement",
  "name.problem": "Problem",
  "name.asked": "Results asked for",
  "name.tolerance": "Tolerance",
  "name.pick": "How a variant is picked",
  "name.seed": "Seed",
  "name.variants": "Variants",
  "name.columns": "Columns",
  "name.values": "Value",
  "name.inputs": "Inputs that vary",
  "name.inputs.path": "Input",
  "name.columns.from": "From",
  "name.columns.to": "To",
  "name.step": "Step",
  "name.factor": "Factor",
  "name.unit": "Unit",
  "item.variants": "Variant {id}",
  "item.columns": "Column {id}",
  "finding.unknown-language":
    "There is no language “{language}”. Give its code, such as en, hu or uk.",
  "finding.not-a-network":
    "Only a looped network or an EPANET network can be saved as an EPANET file.",
  "finding.more-errors":
    "{count} more lines have errors. Mend those above first: they often share a cause.",
  "finding.more-warnings": "Further warnings like the next, “{code}”, are not listed.",
  "finding.too-many.elements":
    "The network is larger than the limit of {nodes} nodes and {links} links. Split it, or leave out its smallest pipes.",
  "finding.too-many.steps":
    "The run would take more than {most} time steps, which is the limit. Shorten the duration, or lengthen the time steps.",
  "finding.no-known-head.inp":
    "The network has no reservoir or tank, so no head is known. Add a reservoir or a tank.",
  "finding.too-few.values": "A value is missing. A line here reads: {form}.",
  "finding.not-a-number.inp":
    "The {name}, “{text}”, is not a number. Write one such as 12.5, with no unit.",
  "finding.not-a-time":
    "“{text}” is not a time. Write hours (1.5), hours and minutes (1:30), a number and its unit (90 MIN) or a time of day (1:30 PM), up to 100 years.",
  "finding.out-of-range.notPositive": "The {name} is {text}, and must be above zero.",
  "finding.out-of-range.negative": "The {name} is {text}, and must be zero or more.",
  "finding.out-of-range.huge":
    "The {name}, {text}, is too large to compute with. Check its exponent.",
  "finding.out-of-range.exponent":
    "The exponent must be from {least} to {most}. For an orifice it is 0.5.",
  "finding.out-of-range.required":
    "The required pressure must be at least 0.1 above the minimum pressure. Raise it.",
  "finding.ambiguous-number.inp":
    "“{text}” has two readings, since other numbers in this file have a decimal point. Write a point for the comma, or leave the comma out.",
  "finding.two-readings.inp":
    "“{text}” is read with a decimal comma. If the comma parts thousands, leave it out.",
  "finding.duplicate-id.inp": "The id “{id}” is taken. Rename one of the two, or remove this line.",
  "finding.unknown-node.inp":
    "There is no node “{id}”. Check its spelling, or add it under [JUNCTIONS], [RESERVOIRS] or [TANKS].",
  "finding.unknown-link.inp":
    "There is no link “{id}”. Check its spelling, or add it under [PIPES], [PUMPS] or [VALVES].",
  "finding.unknown-pattern.inp":
    "There is no pattern “{id}”. Check its spelling, or add it under [PATTERNS].",
  "finding.unknown-curve.inp":
    "There is no curve “{id}”. Check its spelling, or add it under [CURVES].",
  "finding.unknown-option":
    "“{text}” is not one of EPANET’s options. Check its spelling, or put a semicolon before it.",
  "finding.unknown-section":
    "EPANET has no such section, so its lines are not read. If they matter, check the spelling of its name.",
  "finding.stray-text.before": "This stands before the first section, and is not read.",
  "finding.stray-text.after":
    "What follows [END] is not read. If it belongs to the network, remove that [END].",
  "finding.id-case": "“{text}” is taken for “{id}”, which differs only in letter case.",
  "finding.dangling-reference":
    "There is no {noun} “{id}”. The line has no bearing on the hydraulics, and is passed over.",
  "finding.dangling-reference.pattern":
    "There is no pattern “{id}”, so demands with no pattern of their own stay constant. Check its spelling, or add it under [PATTERNS].",
  "finding.assumed-units":
    "The file names no units, so it is read as EPANET reads it: in gallons a minute, feet and inches. For litres a second, metres and millimetres, add UNITS LPS under [OPTIONS].",
  "finding.unusual-value.diameter":
    "A diameter of {diameter} is unusual. Check its unit, here and in later pipes.",
  "finding.unusual-value.roughness":
    "A roughness of {text} is unusual for this file’s HEADLOSS formula. H-W takes a C of about 100 to 150, D-W a height of about 0.1 mm, and C-M an n of about 0.011. Check later pipes too.",
  "finding.unusual-value.shifted":
    "This short pipe’s minor loss looks like a Hazen-Williams C. If its length has a space in it, as in 1 200, take the space out.",
  "finding.not-modelled.power":
    "This pump has both a curve and a power. As in EPANET, the curve is used: remove one of them.",
  "finding.bad-levels":
    "The tank’s initial level must lie between its minimum and maximum levels. Check their order: initial, minimum, maximum.",
  "finding.bad-curve.order":
    "The X values of curve “{id}” must rise from point to point. Put its lines in order.",
  "finding.bad-curve.volume":
    "The volumes of curve “{id}” must rise with the level, and its points must reach from the tank’s minimum level to its maximum.",
  "finding.not-a-pump-curve.inp":
    "Curve “{id}” is no pump curve: its head must start above zero, and fall as the flow rises. Check its points.",
  "finding.missing.pumpCurve": "A pump needs HEAD and the id of its curve, or POWER and its power.",
  "finding.missing.then":
    "This rule is not complete. It needs a line that starts with IF, and one that starts with THEN.",
  "finding.rule-order":
    "“{text}” is out of place. A rule runs: RULE; IF, with any AND and OR; THEN, with any AND; and, if needed, ELSE and PRIORITY.",
  "finding.check-valve-controlled":
    "Pipe “{id}” has a check valve, whose state only the flow can change. Remove this line, or make it a plain pipe.",
  "finding.valve-conflict":
    "Valve “{other}” holds the pressure at node “{id}” already. Put a short pipe between the two valves.",
  "finding.valve-conflict.store":
    "The valve can’t hold the pressure at “{id}”, which is a reservoir or a tank. Put a short pipe between them.",
  "finding.old-form.pump":
    "These numbers make no pump curve. Put the curve’s points under [CURVES], and write HEAD and the curve’s id here.",
  "finding.old-form.multiply":
    "This is the form of EPANET 1. Write DEMAND MULTIPLIER and the factor under [OPTIONS] instead.",
  "finding.not-modelled.leakage":
    "Leakage from pipes is not modelled, so the results are those of a tight network. Emitters can stand in for it.",
  "finding.not-modelled.roughness":
    "This section is not read, as in EPANET. Give each roughness under [PIPES].",
  "finding.not-modelled.saved": "The saved hydraulics are not used. The network is solved afresh.",
  "finding.not-modelled.store":
    "“{id}” is a reservoir or a tank, where this has no effect. Move it to a junction.",
  "finding.out-of-scope.quality":
    "Water quality is not computed. Its data are kept, and exported with the network.",
  "finding.out-of-scope.energy":
    "The cost of energy is not computed. Its data are kept, and exported with the network.",

  "finding.disconnected.at":
    "At {time}, these nodes are cut off from every reservoir and tank, and have no head: {nodes}. The rest is solved.",
  "finding.disconnected.demandAt":
    "At {time}, these nodes are cut off from every reservoir and tank, so their demand of {value} is not met: {nodes}. The rest is solved.",
  "finding.negative-pressure.at":
    "At {time}, the pressure is below the air’s, down to {value}, at: {nodes}. A real network would not deliver a demand there. Check the units of the pipes, raise the supply, widen the pipes, or set DEMAND MODEL to PDA.",
  "finding.extreme-pressure":
    "At {time}, the pressure is more than a water main can bear, up to {value}, at: {nodes}. Check the units, the elevations and any fixed inflow.",
  "finding.demand-not-met":
    "At {time}, the pressure is too low for the full demand, which is {value} short, at: {nodes}.",
  "finding.emitter-inflow":
    "At {time}, emitters draw {value} of water in, since the pressure is negative, at: {nodes}. A real one would draw air. To stop it, add BACKFLOW ALLOWED NO under [OPTIONS].",
  "finding.tank-empty":
    "At {time}, tank “{nodes}” has run dry, and supplies nothing until it is filled. Check its size, and the controls of what fills it.",
  "finding.tank-overflow": "At {time}, tank “{nodes}” is full, and spills {value}.",
  "finding.pump-shut.at":
    "At {time}, pump “{links}” stays shut, as it can’t give the {value} that the network holds across it.",
  "finding.pump-beyond-curve":
    "At {time}, pump “{links}” passes {value}, which is beyond the end of its curve. Its head there is extrapolated.",
  "finding.pump-dead-end":
    "At {time}, pump “{links}” has next to nowhere to deliver to, so at constant power its head would have no limit. Above 10 km of head it is taken as stopped. Give it a head curve, or a control that stops it.",
  "finding.valve-cannot-regulate":
    "At {time}, valve “{links}” can’t hold its setting, as the flow that the demands call for has no other way. It is taken as fully open. Change the setting, or set DEMAND MODEL to PDA.",
  "finding.valve-cannot-regulate.flow":
    "At {time}, valve “{links}” is fully open, and still passes only {value}, less than its setting.",
  "finding.valve-cannot-regulate.breaker":
    "At {time}, water flows backwards through pressure breaker “{links}”, which then adds head as a pump would. Turn the valve round.",
  "finding.not-balanced":
    "At {time}, the network does not balance, so the results from then on can’t be trusted. Link “{links}” does not settle. Look there for controls or valves that work against each other.",

  "finding.no-exact-form.ids":
    "EPANET takes ids of up to 31 bytes, with no spaces or semicolons. These are renamed: {ids}.",
  "finding.no-exact-form.unlinked":
    "EPANET will refuse the file until these nodes are joined to a link or removed: {ids}.",
  "finding.no-exact-form.valves":
    "EPANET will refuse the file until a pipe parts each of these valves from the tank, reservoir or valve next to it: {ids}.",
  "finding.no-exact-form.power":
    "In metric units, EPANET 2.3.5 takes a pump’s constant power as 1.34 times what it is; 2.2 agrees with Headwork. This bears on: {ids}.",
  "finding.no-exact-form.sizes":
    "These pipes have a resistance but no size, and are given a made-up one with the same loss. Their velocities mean nothing: {ids}.",
  "finding.no-exact-form.law":
    "An EPANET file has one friction formula. These pipes follow another, and are given the roughness that loses the same at the present flow only: {ids}.",
  "finding.no-exact-form.length":
    "EPANET’s friction factor differs from the one used here. The lengths of these pipes are adjusted to lose the same at the present flow, and a comment gives the true ones: {ids}.",
  "finding.no-exact-form.curve":
    "EPANET has no such pump curve, so it is given as straight lines that pass through the operating point: {ids}.",
  "finding.no-exact-form.rising":
    "These pumps work on the rising part of their curve, which EPANET can’t hold. Its answer will differ: {ids}.",
  "finding.no-exact-form.spread":
    "The demand along these pipes is put at their ends, half at each: {ids}.",
  "finding.no-exact-form.datum":
    "EPANET needs a known head, so this node becomes a reservoir at level zero: {ids}.",

  "inp.form.junctions": "id, elevation, and if needed demand and pattern",
  "inp.form.reservoirs": "id, head, and if needed a pattern",
  "inp.form.tanks":
    "id, elevation, initial, minimum and maximum level, diameter, and if needed minimum volume, volume curve and overflow",
  "inp.form.pipes":
    "id, first node, second node, length, diameter, roughness, and if needed minor loss and status",
  "inp.form.pumps": "id, first node, second node, then HEAD and a curve or POWER and a number",
  "inp.form.valves":
    "id, first node, second node, diameter, type, setting, and if needed minor loss",
  "inp.form.demands": "junction, demand, and if needed a pattern",
  "inp.form.emitters": "junction, coefficient",
  "inp.form.status": "link, then OPEN, CLOSED or a setting",
  "inp.form.patterns": "id, then one or more multipliers",
  "inp.form.curves": "id, X, Y",
  "inp.form.controls": "LINK id status IF NODE id ABOVE value, or LINK id status AT TIME time",
  "inp.form.rules": "IF TANK id LEVEL ABOVE value, or THEN PUMP id STATUS IS CLOSED, or the like",
  "inp.form.times": "a keyword such as DURATION or HYDRAULIC TIMESTEP, and a time",
  "inp.form.options": "a keyword such as UNITS or DEMAND MULTIPLIER, and its value",
  "inp.node": "node",
  "inp.link": "link",
  "inp.pattern": "pattern",
  "inp.curve": "curve",
  "inp.value": "value",
  "inp.multiplier": "multiplier",
  "inp.pressure": "pressure",
  "inp.exponent": "exponent",
  "inp.x": "X value",
  "inp.y": "Y value",
  "inp.demand": "demand",
  "inp.elevation": "elevation",
  "inp.flow": "flow",
  "inp.head": "head",
  "inp.initialLevel": "initial level",
  "inp.leastLevel": "minimum level",
  "inp.greatestLevel": "maximum level",
  "inp.leastVolume": "minimum volume",
  "inp.diameter": "diameter",
  "inp.coefficient": "coefficient",
  "inp.length": "length",
  "inp.roughness": "roughness",
  "inp.minorLoss": "minor loss",
  "inp.power": "power",
  "inp.speed": "speed",
  "inp.setting": "setting",
  "inp.priority": "priority",
  "inp.closed": "closed",
  "inp.open": "open",
  "inp.active": "active",
  "inp.hazenWilliams": "Hazen-Williams",
  "inp.darcyWeisbach": "Darcy-Weisbach",
  "inp.chezyManning": "Chézy-Manning",
  "inp.allRows": "all are listed",
  "inp.firstRows": "the first 500 are listed",
  "section.inp.solving": "Solving the network",
  "section.inp.results": "Results at time zero",
  "step.inp.contents.title": "The network",
  "step.inp.contents":
    "Junctions: {junctions}. Reservoirs and tanks: {stores}. Pipes: {pipes}. Pumps: {pumps}. Valves: {valves}. Friction follows the {formula} formula, with EPANET’s constants.",
  "step.inp.contents.period":
    "Junctions: {junctions}. Reservoirs and tanks: {stores}. Pipes: {pipes}. Pumps: {pumps}. Valves: {valves}. Friction follows the {formula} formula, with EPANET’s constants. This is the first moment of a run of {duration} hours.",
  "step.inp.method.title": "Flows and heads",
  "step.inp.method":
    "Continuity alone gives the flows in dead-end branches, and ties those of pipes in series together. Newton’s method then finds the heads that remain unknown ({hubs}) and the flows between them. After trial {trials}, no link’s loss differs from the fall of head along it by more than {mismatch}.",
  "step.inp.continuity.title": "Continuity",
  "step.inp.continuity":
    "The junctions draw {drawn} in all, and the reservoirs and tanks supply {supplied}.",
  "step.inp.least.title": "The lowest pressure",
  "step.inp.least":
    "A pressure head is the head less the elevation. It is least at junction “{id}”.",
  "step.inp.nodes.title": "Nodes",
  "step.inp.nodes": "A negative outflow is a supply. Of the nodes, {extent}.",
  "step.inp.links.title": "Links",
  "step.inp.links":
    "A flow is positive from a link’s first node to its second. Of the links, {extent}.",

  "board.move": "Move",
  "board.moveTo": "Tap the new place for {name}.",
  "board.pan.left": "Look left",
  "board.pan.up": "Look up",
  "board.pan.down": "Look down",
  "board.pan.right": "Look right",

  "plot.inWords": "Description and values",
  "plot.valuesOf": "Values: {title}",
  "plot.axes":
    "Horizontal axis: {x}, from {xFrom} to {xTo}. Vertical axis: {y}, from {yFrom} to {yTo}.",
  "plot.logarithmic": "{name} (logarithmic)",
  "plot.point": "{y} at {x}",
  "plot.shape.rises": "{label}: rises from {first} to {last}.",
  "plot.shape.falls": "{label}: falls from {first} to {last}.",
  "plot.shape.level": "{label}: stays level from {first} to {last}.",
  "plot.shape.peak":
    "{label}: starts with {first}, reaches a high of {high}, and ends with {last}.",
  "plot.shape.dip": "{label}: starts with {first}, reaches a low of {low}, and ends with {last}.",
  "plot.shape.waves":
    "{label}: starts with {first} and ends with {last}. Its high is {high}, and its low is {low}.",
  "plot.shape.dots": "{label}: separate points, from {first} to {last}.",
  "plot.shape.point": "{label}: {first}.",
  "plot.sampled": "The table lists some of the points. The CSV download has them all.",

  "solution.print": "Print",
  "solution.copy": "Copy as Markdown",
  "solution.copied": "The solution is copied, as Markdown with LaTeX.",
  "solution.copyByHand": "The clipboard can’t be used here. Select this text and copy it.",
  "solution.noPrint":
    "If no print dialog has opened, this frame does not allow one. Open the problem in a tab of its own, and print it there.",
  "solution.givens": "Given",
  "solution.quantity": "Quantity",
  "solution.value": "Value",
  "solution.yes": "yes",
  "solution.no": "no",
  "solution.outOfDate":
    "This is the last problem that could be solved. An input has changed since, and needs attention.",

  "page.skip": "Skip to the content",
  "embed.button": "Embed",
  "embed.title": "Embed in a course page",
  "embed.close": "Close",
  "embed.inputs": "Inputs that readers can change",
  "embed.inputs.all": "All",
  "embed.inputs.chosen": "Chosen",
  "embed.inputs.none": "None",
  "embed.filter": "Look for an input",
  "embed.otherInputs": "Inputs that the problem leaves out",
  "embed.more": "Not listed: {count}",
  "embed.browserLanguage": "The reader’s own",
  "embed.steps": "Show the worked solution",
  "embed.height": "Height in pixels",
  "embed.badHeight": "Give the height as a whole number from {least} to {most}.",
  "embed.needsServer":
    "This copy runs from a disk, which your readers can’t reach. An embed needs the Headwork site on a web server. Give its address here.",
  "embed.site": "Site address",
  "embed.badSite": "Give the whole address, such as https://example.edu/headwork/",
  "embed.tooLarge":
    "This network is too large for an address, and so for a plain embed. A page that can run scripts can hand it to the headwork-calculator element.",
  "embed.code": "HTML to paste",
  "embed.copy": "Copy the HTML",
  "embed.copyByHand": "The browser did not allow copying. The HTML is selected: copy it by hand.",
  "embed.preview": "Preview",
  "embed.frameTitle": "Headwork calculator: {title}",
  "embed.reset": "Reset",
  "embed.fullPage": "Open in Headwork",
  "embed.copyAddress": "If no new tab opened, copy this address into one.",
  "embed.givens": "Given",
  "embed.wanted": "Wanted value: {name}",
  "embed.noProblem": "This embed has not been given a problem.",
  "embed.noExample": "There is no example called “{id}”. Check its spelling.",
  "embed.noInput":
    "This embed offers “{path}” for changing, but the problem has no such field. Check the embed’s list of inputs.",

  "keep.menu": "File",
  "keep.notSaved": "Not kept",
  "keep.nameThis": "Keep under a name…",
  "keep.renameThis": "Rename…",
  "keep.copyThis": "Keep a copy…",
  "keep.save": "Save as a file",
  "keep.name": "Name of the problem",
  "keep.confirmName": "Keep",
  "keep.cancel": "Cancel",
  "keep.copyName": "{name} (copy)",
  "keep.keptAs": "“{name}” is kept in this browser, and is listed on the first page.",
  "keep.state.fresh": "Once you change something, your work is kept in this browser.",
  "keep.state.unnamed": "Your changes are kept in this browser, and listed on the first page.",
  "keep.state.named": "Your changes are kept in this browser as “{name}”.",
  "keep.heading": "Your work",
  "keep.unnamed": "Unnamed",
  "keep.unknownKind": "Problem",
  "keep.newerMark": "From a newer Headwork",
  "keep.older": "Older work ({count})",
  "keep.rename": "Rename “{name}”",
  "keep.saveOne": "Save “{name}” as a file",
  "keep.delete": "Delete “{name}”",
  "keep.askDelete": "Delete “{name}”? This can’t be undone.",
  "keep.confirmDelete": "Delete",
  "keep.lasting": "This is kept in this browser only, until you clear its data.",
  "keep.fleeting":
    "This is kept in this browser only, which may clear it: Safari does after a week without a visit. Save what matters as a file.",
  "keep.full":
    "The browser’s storage is full, so your latest changes are not kept. Save the problem as a file, or delete old work on the first page.",
  "keep.blocked":
    "The browser’s storage can’t be used here, so your work is not kept. Save it as a file before you close the page.",
  "keep.notNamed": "The name could not be stored. Save the problem as a file instead.",
  "keep.forked":
    "This problem was also changed in another tab. Your changes here are kept as a copy, and both are listed on the first page.",
  "keep.behind": "Your last changes could not be kept. This is the version before them.",
  "keep.notKept": "That problem is not kept in this browser. Open its file again.",
  "keep.newerRecord":
    "This was kept by a newer Headwork, and is left as it is. Reload the page to get that version.",
  "keep.savedAsTyped":
    "The file is saved as you typed it, since the solver could not run. Open it in this language, as another may read its commas differently.",
  "keep.noLink": "This problem is too large for a link. Save it as a file, and share that instead.",
  "keep.linkCut":
    "The link was cut short or changed on its way. Copy the whole of it, or ask for the problem as a file.",
  "keep.linkLarge":
    "The link unpacks to more than {size} MB, the most that a link may hold. Ask for the problem as a file.",

  "practice.title": "Practice",
  "practice.notice":
    "This is for practice, not for an exam: the answers are computed on your own device.",
  "practice.noAssignment":
    "This link holds no assignment. Copy the whole of it, or ask your teacher for it again.",
  "practice.faulty":
    "This assignment has a fault, and can’t be set. Please show this to your teacher.",
  "practice.solverFailed": "The solver could not run. Check the connection, and reload the page.",
  "practice.noSolution":
    "This variant has no solution with the values that it was given. Please ask your teacher for another.",
  "practice.number": "The number of your variant",
  "practice.lastDigit": "The last digit of your record book’s number",
  "practice.start": "Start",
  "practice.noSuchVariant": "There is no such variant. Enter one of these: {list}.",
  "practice.variant": "Variant {name}",
  "practice.problem": "The problem",
  "practice.otherVariant": "Another variant",
  "practice.values": "The values of your variant",
  "practice.allGivens": "All the data",
  "practice.answers": "Your answers",
  "practice.howToAnswer":
    "Type a number and any unit that fits. A bare number is in the unit shown. An answer within {percent}\u00a0% is right.",
  "practice.check": "Check",
  "practice.checkOne": "Check: {label}",
  "practice.empty": "Type your answer first.",
  "practice.tries": "Tries: {count}",
  "practice.complete": "All your answers are right.",
  "practice.hints": "Hints",
  "practice.aboutHints":
    "The worked solution, one step at a time: first the idea and the formula, then the numbers.",
  "practice.showStep": "Show a step",
  "practice.showNumbers": "Show its numbers",
  "practice.noMoreHints": "That is the whole solution",
  "practice.hintTaken": "Hint {count} of {total}: {title}",
  "cross.title": "Hardy Cross’s table",
  "cross.about":
    "Fill it in loop by loop, in the units of the headings. Three digits are enough. B is 1 for a link that points along the loop, and −1 for one against it.",
  "cross.heading": "{round}. {title}",
  "cross.loop": "Loop {loop}",
  "cross.loopFlows": "The new flows of loop {loop}",
  "cross.flows": "The new flows",
  "cross.cell": "{quantity}, link {link}",
  "cross.sumCell": "Sum of {quantity}",
  "cross.check": "Check the table",
  "cross.done": "The tables that you have done ({count})",
  "cross.right": "That table was right. Here is the next.",
  "cross.complete": "You have done every round.",
  "cross.empty": "{cell}: fill this in next.",
  "cross.unreadable": "{cell}: type a number alone, with no unit.",
  "cross.wrong": "{cell}: this is the first cell that is not right.",
  "cross.doubled": "{cell}: this is twice too large. Check the denominator against the formula.",
  "cross.sign.gradient": "{cell}: check the sign. This column is never negative.",
  "cross.sign.loss":
    "{cell}: check the sign. A loss counts as positive where the flow runs along the loop, and as negative where it runs against it.",
  "cross.sign.lossSum": "{cell}: check the sign. Add the losses up with their signs.",
  "cross.sign.correction":
    "{cell}: check the sign. The correction works against the loop’s mismatch, so its formula starts with a minus.",
  "cross.sign.flow":
    "{cell}: check the signs. The correction is added where B is 1 and subtracted where B is −1, and a flow keeps its own sign.",
  "scorm.score": "Your score: {score} of 100",
  "scorm.hintCost":
    "Each hint takes 1/{total} of the points from every answer that is not yet right. Wrong tries cost nothing.",
  "scorm.unreported":
    "The learning platform has not taken your progress. Check the connection, and open the activity again.",
  "scorm.save": "Save a SCORM package",
  "scorm.packing": "Making the package…",
  "scorm.saved": "The package is saved. Upload the zip, as it is, to your platform as SCORM 1.2.",
  "scorm.faulty": "The package can’t be made until this is mended: {fault}",
  "scorm.unsolvable": "The package can’t be made, since no variant has a solution.",
  "scorm.inFrame":
    "A package can’t be made inside this frame. Open Headwork in a tab of its own, and save it there.",
  "scorm.noProduct":
    "The package needs the file headwork.html, which could not be loaded. Check the connection, and that the file is on the server beside this page.",

  "kind.assignment": "Assignment",
  "example.assignment-two-tanks": "Between two tanks",
  "example.assignment-two-tanks.statement":
    "A pump with H = 84.49 − 0.00098·Q² (H in m, Q in l/s) lifts water between two tanks, each of depth H_t. Its axis is level with the top of the lower tank, and H_7 below the floor of the upper one. The suction line has the resistance S_s, and the delivery line S_d. Between which limits does the flow vary?",
  "example.assignment-draw-offs": "Between two tanks, with draw-offs",
  "example.assignment-draw-offs.statement":
    "A pump with H = 84.49 − 0.00098·Q² (H in m, Q in l/s) lifts water between two tanks, each of depth H_t. Its axis is level with the top of the lower tank, and H_7 below the floor of the upper one. The suction line has the resistance S_s, and the delivery line S_d. Of that, S_1 lies before a draw-off of Q_1, and a further S_2 before one of Q_2. Between which limits does the pump’s flow vary?",
  "example.assignment-operating-point": "The operating point from two catalogue points",
  "example.assignment-operating-point.statement":
    "A pump gives the head H_1 at the flow Q_1, and H_2 at Q_2; its curve is H = H₀ − k·Q². It works against the static head H_st, through a line of resistance S. Find its operating point.",
  "example.assignment-speed-and-trim": "Another speed and a trimmed impeller",
  "example.assignment-speed-and-trim.statement":
    "At the speed n_1, with an impeller of diameter D_1, a pump gives the flow Q_1 at the head H_1. The impeller is trimmed to D_2, and the pump is run at n_2. What flow and head does that point become?",
  "teacher.gallery": "For teachers",
  "teacher.make": "Make an assignment",
  "teacher.editProblem": "Edit the problem",
  "teacher.mendUnsolved":
    "Change those variants’ values, or mend the fixed inputs under “Edit the problem”.",
  "teacher.editingProblem": "You are editing an assignment’s problem.",
  "teacher.back": "Back to the assignment",
  "teacher.task": "Task",
  "teacher.statementHint":
    "A column’s name in braces, such as {example}, stands for its value. Students also see all the givens.",
  "teacher.askMore": "Add a result",
  "teacher.remove": "Remove: {name}",
  "teacher.pick": "Students pick by",
  "teacher.byNumber": "Number",
  "teacher.byDigit": "Last digit",
  "teacher.digitsLacking":
    "These last digits have no variant: {digits}. Add variants, or let students pick by number.",
  "teacher.source": "Values from",
  "teacher.ranges": "Ranges",
  "teacher.table": "A table",
  "teacher.count": "How many",
  "teacher.rangesHint": "Tick the inputs that vary. Another seed draws other values.",
  "teacher.matchHint":
    "Choose a column for each input that varies. Unused columns are left out. The + beside a column turns its sign, and Σ adds another.",
  "teacher.otherInputs": "Inputs that are not given",
  "teacher.fixed": "Fixed: {value}",
  "teacher.noColumn": "No column",
  "teacher.symbol": "Name",
  "teacher.of": "{field}: {name}",
  "teacher.term": "Column {number}: {name}",
  "teacher.negative": "Subtract {column}: {name}",
  "teacher.addTerm": "Add a column to the sum: {name}",
  "teacher.nameTaken": "A column needs a name of its own, without braces. Type another.",
  "teacher.lostInput": "The problem no longer has this input. Take it out of those that vary.",
  "teacher.paste": "Paste a table of variants",
  "teacher.openTable": "Open a CSV or TSV file",
  "teacher.layout": "Variants are in",
  "teacher.rows": "Rows",
  "teacher.columns": "Columns",
  "teacher.read": "Variants read: {variants}. Columns: {columns}.",
  "teacher.cells": "The table’s cells and units",
  "teacher.cell": "Variant {variant}, {column}",
  "teacher.variantName": "Name of variant {variant}",
  "teacher.table.empty":
    "No numbers were found. Copy the table’s cells with their headings, or save it as CSV.",
  "teacher.table.large": "This table is too large. The most is {limit} variants.",
  "teacher.table.ragged":
    "“{text}” stands under no heading, so nothing was changed. Give its column a heading, or look for a cell that has been split in two.",
  "teacher.table.leftOut": "Left out, as no variant and no column of numbers: {text}.",
  "teacher.table.renamed": "Some headings occur twice. The later ones are now: {text}.",
  "teacher.table.blanks":
    "These variants have empty cells. Check that their numbers stand under the right headings: {text}.",
  "teacher.key": "Answer key",
  "teacher.solving": "Solving the variants…",
  "teacher.allAlike": "No input varies yet, so the variants are all alike.",
  "teacher.allSolved": "Every variant has a solution ({count}).",
  "teacher.someUnsolved": "Variants with no solution: {unsolved} of {count}.",
  "teacher.faulty": "There is no key until the errors are mended.",
  "teacher.failed": "The solver has stopped. Change something, or reload the page, to try again.",
  "teacher.unsolved": "No solution ({names}): {reason}",
  "teacher.moreNotes": "More notes: {count}",
  "teacher.export": "Hand out",
  "teacher.link": "Link for students",
  "teacher.preview": "Preview",
  "teacher.csv": "Key as CSV",
  "teacher.print": "Print sheets",
  "teacher.noPrinting": "This page may not print. Open it in a tab of its own.",
  "teacher.moodle": "Moodle XML",
  "teacher.leftOut": "These variants have no solution, and are left out: {names}.",
  "teacher.practiceOnly":
    "The link is for practice: the answers are computed on the student’s own device.",
  "teacher.question": "{title}, variant {name}",
  "teacher.find": "Find, to within {tolerance}:",
  "teacher.student": "Name:",

  "command.usage": `Usage: headwork solve FILE [--json]
       headwork simulate FILE
       headwork export FILE
       headwork key FILE [--json]

FILE is a Headwork problem or assignment, an EPANET input file, or - for standard input.

  solve      print the worked solution; of an EPANET file, at time zero
  simulate   print an EPANET file's results at each reporting time, as CSV in its own units
  export     print a network as an EPANET input file
  key        print an assignment’s answer key, as CSV

  --json            print { results, warnings }, or { errors }, as JSON
  --encoding NAME   read FILE in this encoding, such as windows-1250, rather than guess
  --lang CODE       print in this language: en, hu or uk
  --version         print the version
  -h, --help        print this text

Exit status: 0 solved, 1 refused, 2 wrong usage.`,
  "finding.unreadable-file":
    "“{file}” can’t be read ({reason}). Check its name and that it is a file.",
  "command.warning": "Warning: {message}",
  "command.error": "Error: {message}",
} as const;
