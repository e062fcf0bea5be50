// Hungarian. Model-written, in the terms of Hungarian course texts.
import type { Catalogue } from "../language.js";

export default {
  "language.name": "Magyar",
  "language.units": "rpm=1/min",
  "language.subscripts": "H_sys=rendsz H_out=ki P_u=h p_v=g h_v=sz h_a=gy h_f=s K_i=b B_w=o",
  "id.delivery": "nyomócső",
  "id.high": "felső",
  "id.low": "alsó",
  "id.main": "fővezeték",
  "id.part1": "szakasz1",
  "id.part2": "szakasz2",
  "id.suction": "szívócső",
  "id.tap": "megcsapoló",
  "id.trunk": "gerinc",
  "list.separator": "; ",
  "list.more": "{list} és még {more}",
  "item.pumps": "{id} jelű szivattyú",
  "item.lines": "{id} jelű vezeték",
  "item.nodes": "{id} jelű csomópont",
  "item.pipes": "{id} jelű cső",
  "item.links": "{id} jelű ág",
  "item.loops": "{id} jelű hurok",
  "group.row": "{row}. sor",
  "group.catalogue": "katalógus",
  "group.min": "legalacsonyabb",
  "group.max": "legmagasabb",
  "group.minimum": "a legkisebb térfogatáramnál",
  "group.maximum": "a legnagyobb térfogatáramnál",
  "group.unstable": "labilis munkapont",
  "group.first": "1. gép",
  "group.second": "2. gép",
  "group.withAirVessel": "légüsttel",
  "group.split": "osztott csövek",
  "group.whole": "osztatlan csövek",
  "name.headwork": "Formátumverzió",
  "name.kind": "Feladattípus",
  "name.title": "Cím",
  "name.find": "Keresés",
  "name.input": "Ismeretlen",
  "name.result": "Előírt eredmény",
  "name.equals": "Előírt érték",
  "name.units": "Mértékegységek",
  "name.id": "Név",
  "name.liquid": "Folyadék",
  "name.density": "Sűrűség",
  "name.viscosity": "Viszkozitás",
  "name.gravity": "Nehézségi gyorsulás",
  "name.pumps": "Szivattyúk",
  "name.arrangement": "Kapcsolás",
  "name.curve": "Jelleggörbe",
  "name.formula": "Képlet",
  "name.points": "Pontok",
  "name.fit": "Illesztés",
  "name.flowUnit": "Térfogatáram egysége",
  "name.headUnit": "Magasság egysége",
  "name.efficiencyUnit": "Hatásfok egysége",
  "name.count": "Szivattyúk száma",
  "name.ratedSpeed": "Névleges fordulatszám",
  "name.speed": "Fordulatszám",
  "name.speedRatio": "Fordulatszámarány",
  "name.ratedDiameter": "Eredeti járókerék",
  "name.pumps.diameter": "Leesztergált járókerék",
  "name.diameterRatio": "Átmérőarány",
  "name.sourceLevel": "Szívóoldali szint",
  "name.lines": "Vezetékek",
  "name.after": "Kezdete",
  "name.resistance": "Ellenállás",
  "name.length": "Hossz",
  "name.diameter": "Átmérő",
  "name.frictionFactor": "Csősúrlódási tényező",
  "name.roughness": "Érdesség",
  "name.hazenWilliams": "Hazen–Williams-féle C",
  "name.manning": "Manning-féle n",
  "name.blasius": "Sima cső",
  "name.lossCoefficient": "Helyi veszteségek Σζ",
  "name.throttle": "Fojtás",
  "name.drawOff": "Elvétel",
  "name.level": "Tartályszint",
  "name.flow": "Térfogatáram",
  "name.minimum.flow": "Legkisebb térfogatáram",
  "name.maximum.flow": "Legnagyobb térfogatáram",
  "name.head": "Szállítómagasság",
  "name.nodes.head": "Nyomásszint",
  "name.loss": "Veszteség",
  "name.endHead": "Nyomásszint a végén",
  "name.velocity": "Sebesség",
  "name.efficiency": "Hatásfok",
  "name.power": "Tengelyteljesítmény",
  "name.usefulPower": "Hasznos teljesítmény",
  "name.temperature": "Vízhőmérséklet",
  "name.vapourPressure": "Gőznyomás",
  "name.pressure": "Nyomás",
  "name.number": "Szám",
  "name.fraction": "Hányad",
  "name.law": "Törvény",
  "name.second": "2. szivattyú",
  "name.flowRatio": "Térfogatáramok aránya",
  "name.headRatio": "Szállítómagasságok aránya",
  "name.powerRatio": "Teljesítmények aránya",
  "name.efficiencyRatio": "Hatásfokok aránya",
  "name.specificSpeed": "Jellemző fordulatszám",
  "name.atmosphericPressure": "Légköri nyomás",
  "name.altitude": "Tszf. magasság",
  "name.tankPressure": "Túlnyomás",
  "name.tankAbsolutePressure": "Abszolút nyomás",
  "name.surfacePressure": "Nyomás a felszínen",
  "name.suctionLift": "Szívómagasság",
  "name.line": "Szívóvezeték",
  "name.npsh": "NPSH",
  "name.available": "Rendelkezésre álló NPSH",
  "name.required": "Szükséges NPSH",
  "name.safetyMargin": "Biztonsági tartalék",
  "name.margin": "Tartalék",
  "name.maxLift": "Max. szívómagasság",
  "name.cavitationFlow": "Kavitáció kezdete",
  "name.action": "Működés",
  "name.bore": "Dugattyúátmérő",
  "name.rod": "Dugattyúrúd",
  "name.stroke": "Löket",
  "name.volumetricEfficiency": "Volumetrikus hatásfok",
  "name.valveLoss": "Szelepveszteség",
  "name.pipe": "Szívócső",
  "name.airVessel": "Légüst",
  "name.distanceFromPump": "Légüsttől a szivattyúig",
  "name.airVessel.lossCoefficient": "Veszteségek a légüstig",
  "name.maxSpeed": "Max. fordulat",
  "name.maxFlow": "Térfogatáram e fordulatszámon",
  "name.crankAngle": "Forgattyúszög",
  "name.headAboveVapour": "Gőznyomás feletti nyomásmagasság",
  "name.reynolds": "Reynolds-szám",
  "name.frictionLoss": "Súrlódási veszteség",
  "name.minorLoss": "Helyi veszteségek",
  "name.pressureDrop": "Nyomásesés",
  "name.fittings": "Szerelvények",
  "name.entrance": "Éles szélű belépés",
  "name.exit": "Kilépés",
  "name.shortElbow": "Könyök, kis sugarú",
  "name.mediumElbow": "Könyök, közepes sugarú",
  "name.longElbow": "Könyök, nagy sugarú",
  "name.halfElbow": "Könyök, 45°",
  "name.returnBend": "Fordítóív",
  "name.teeRun": "T-idom, egyenesen",
  "name.teeBranch": "T-idom, a leágazásba",
  "name.gateValve": "Tolózár",
  "name.checkValve": "Visszacsapó csappantyú",
  "name.angleValve": "Sarokszelep",
  "name.globeValve": "Átmeneti szelep",
  "name.nodes": "Csomópontok",
  "name.pipes": "Csövek",
  "name.loops": "Hurkok",
  "name.from": "Honnan",
  "name.to": "Hová",
  "name.elevation": "Geod. magasság",
  "name.demand": "Fogyasztás",
  "name.pipes.demand": "Cső menti fogyasztás",
  "name.outflow": "Kiáramlás",
  "name.pressureHead": "Nyomásmagasság",
  "name.x": "X",
  "name.y": "Y",
  "name.status": "Állapot",
  "name.exponent": "Kitevő n",
  "name.initialFlow": "Kezdő ágáram",
  "name.method": "Módszer",
  "name.corrections": "Korrekciók",
  "name.correction": "Korrekció",
  "name.with": "Körüljárással egyező",
  "name.against": "Vele ellentétes",
  "name.profile": "Hossz-szelvény",
  "name.distance": "Távolság",
  "name.linksPassed": "Bejárt ágak",
  "name.height": "Magasság",
  "name.source": "Táppont",
  "name.allowedLoss": "Megengedett veszteség",
  "name.sourceHead": "Táppont nyomásszintje",
  "name.minPressure": "Legkisebb nyomás",
  "name.minVelocity": "Legkisebb sebesség",
  "name.maxVelocity": "Legnagyobb sebesség",
  "name.designs": "Változatok",
  "name.showSteps": "Megjelenített lépések",
  "name.catalogue": "Katalógus",
  "name.cost": "Költség",
  "name.extraCost": "Többletköltség",
  "name.startHead": "Nyomásszint az elején",
  "name.lift": "Statikus magasság",
  "name.hours": "Évi üzemóra",
  "name.energyPrice": "Egy kWh ára",
  "name.interest": "Kamatláb",
  "name.life": "Élettartam (év)",
  "name.investment": "Beruházás",
  "name.energy": "Energia",
  "name.total": "Évi összköltség",
  "name.yearlyCost": "Évi költség",
  "material.plastic": "Műanyag",
  "material.steel": "Acél",
  "material.galvanised": "Horganyzott acél",
  "material.castIron": "Öntöttvas",
  "material.concrete": "Beton",
  "measure.number": "mértékegység nélküli szám",
  "measure.fraction": "arányszám",
  "measure.flow": "térfogatáram",
  "measure.head": "magasság vagy nyomás",
  "measure.length": "hosszúság",
  "measure.diameter": "hosszúság",
  "measure.roughness": "hosszúság",
  "measure.resistance": "ellenállás",
  "measure.pressure": "nyomás",
  "measure.power": "teljesítmény",
  "measure.speed": "fordulatszám",
  "measure.velocity": "sebesség",
  "measure.acceleration": "gyorsulás",
  "measure.density": "sűrűség",
  "measure.viscosity": "viszkozitás",
  "measure.temperature": "hőmérséklet",
  "measure.angle": "szög",
  "law.constant": "Darcy–Weisbach-képlet, állandó csősúrlódási tényezővel",
  "law.colebrook": "Darcy–Weisbach-képlet; az áramlás turbulens, λ a Colebrook-egyenlet megoldása",
  "law.blasius":
    "Darcy–Weisbach-képlet; az áramlás turbulens és a cső sima, így λ a Blasius-formulából adódik",
  "law.laminar": "Darcy–Weisbach-képlet; az áramlás lamináris, így λ = 64/Re",
  "law.transitional":
    "Darcy–Weisbach-képlet; az áramlás se nem lamináris, se nem turbulens, így λ értékét a kettő között interpoláljuk",
  "law.hazenWilliams": "Hazen–Williams-képlet",
  "law.manning": "Manning-képlet",
  "finding.at": "{place}: {detail}",
  "finding.not-json":
    "A szöveg innentől nem érvényes JSON: {line}. sor, {column}. oszlop. Nézze meg, nem hiányzik-e ott vessző, idézőjel vagy zárójel.",
  "finding.not-a-document":
    "Ez nem Headwork-feladat. A feladat olyan JSON-objektum, amelyben van „headwork” és „kind” kulcs.",
  "finding.duplicate-key":
    "Ez a kulcs kétszer szerepel egy objektumban: „{key}”. Csak az egyiket hagyja meg.",
  "finding.too-deep":
    "A dokumentumban több mint {most} szint ágyazódik egymásba. Ennyire egyetlen feladatnak sincs szüksége.",
  "finding.too-large": "A dokumentum túl nagy: legfeljebb {most} olvasható be.",
  "finding.unknown-version":
    "A dokumentum formátumverziója {text}, ez a Headwork viszont ezt olvassa: {version}. Nyissa meg újabb Headworkben.",
  "finding.unknown-key": "Itt nincs „{key}” nevű kulcs. Talán erre gondolt: „{nearest}”?",
  "finding.unknown-choice": "„{text}” nem választható. A lehetőségek: {choices}.",
  "finding.unknown-unit":
    "A Headwork nem ismer „{text}” mértékegységet. Próbálja ezek egyikét: {units}.",
  "finding.unknown-line": "Nincs „{id}” nevű vezeték. Talán erre gondolt: „{nearest}”?",
  "finding.unknown-path.input":
    "A feladatnak nincs „{text}” nevű számadata. Talán erre gondolt: „{nearest}”?",
  "finding.unknown-path.result":
    "A feladatnak nincs „{text}” nevű számszerű eredménye. Talán erre gondolt: „{nearest}”?",
  "finding.wrong-type.object": "Ide objektum kell, kapcsos zárójelben.",
  "finding.wrong-type.list": "Ide lista kell, szögletes zárójelben.",
  "finding.wrong-type.text": "Ide szöveg kell, idézőjelben.",
  "finding.wrong-type.flag": "Ide true vagy false kell.",
  "finding.wrong-type.quantity": "Ide szám kell, vagy olyan szöveg, mint „12 m”.",
  "finding.wrong-dimension":
    "Ide {measure} kell, „{unit}” viszont más mennyiség egysége. Próbálja ezek egyikét: {units}.",
  "finding.wrong-dimension.number": "Ennek a számnak nincs mértékegysége. Hagyja el ezt: „{unit}”.",
  "finding.missing": "Itt meg kell adni egy értéket.",
  "finding.missing.version": "Adja meg a dokumentum formátumát így: „headwork”: {version}.",
  "finding.missing.id": "Adjon neki nevet, hogy az eredmények hivatkozhassanak rá.",
  "finding.missing.curve": "Adja meg a görbét képlettel vagy pontokkal.",
  "finding.missing.formula": "Írja be a görbét Q polinomjaként, például: 70 − 0,09 Q^2.",
  "finding.missing.friction":
    "A csőhöz súrlódási törvény kell: csősúrlódási tényező, érdesség, Hazen–Williams-féle C vagy Manning-féle n.",
  "finding.missing.rated":
    "„{other}” csak azzal az értékkel együtt értelmezhető, amelynél a görbét mérték. Adja meg ezt is, vagy használjon arányt.",
  "finding.conflict": "Ez és „{other}” nem adható meg egyszerre. Törölje az egyiket.",
  "finding.duplicate-id": "Ez a név már foglalt: „{id}”. Válasszon másikat.",
  "finding.too-many": "{count} tétel van, de legfeljebb {most} lehet. Töröljön néhányat.",
  "finding.too-few": "Itt {count} tétel van, de legalább {least} kell.",
  "finding.too-few.points":
    "Ehhez az illesztéshez {least} különböző térfogatáramú pont kell. Vegyen fel még egy pontot, vagy válasszon más illesztést.",
  "finding.too-few.running":
    "Ehhez az illesztéshez {least} különböző, pozitív térfogatáramú pont kell. Vegyen fel még egy pontot.",
  "finding.too-long": "Ez hosszabb a megengedett {most} karakternél. Rövidítse le.",
  "finding.not-a-number":
    "„{text}” nem szám. Egyetlen számot írjon, például: 12,5; 9e4 vagy 9·10^4.",
  "finding.not-a-number.grouping":
    "„{text}” nem olvasható egy számként: egy tizedesjel lehet benne, a számjegyek pedig hármasával tagolhatók.",
  "finding.not-a-number.trailing": "Ide csak szám kell. Hagyja el ezt: „{text}”.",
  "finding.not-a-number.large":
    "„{text}” értéke túl nagy vagy túl kicsi a számításhoz. Ellenőrizze a kitevőt, és azt, hogy nem oszt-e nullával.",
  "finding.ambiguous-number":
    "„{text}” kétféleképpen érthető, mert a vesszőt nyelvenként másra használják: {grouped} vagy {decimal}. Írja be azt, amelyikre gondolt.",
  "finding.not-whole": "Ide egész szám kell.",
  "finding.out-of-range.low": "{value} túl kicsi: az alsó határ {limit}.",
  "finding.out-of-range.high":
    "{value} túl nagy: a felső határ {limit}. Ellenőrizze a mértékegységet.",
  "finding.out-of-range.low.percent":
    "{value} túl kicsi: az alsó határ {limit}. Ha például 0,8-et szeretne megadni, írja így: 80 %.",
  "finding.out-of-range.high.percent":
    "{value} több, mint 1, azaz 100 %. Ha százalékra gondolt, írja ki a % jelet.",
  "finding.bad-formula":
    "A képlet innentől nem értelmezhető: „{text}”. Számok, Q, zárójelek és a + − * / ^ jelek lehetnek benne.",
  "finding.bad-formula.end":
    "A képlet félbeszakad. Fejezze be az utolsó tagot, és zárjon be minden zárójelet.",
  "finding.bad-formula.polynomial":
    "„{text}” nem Q polinomja. Használjon 0 és 6 közötti egész kitevőket, és ne osszon Q-val; vagy adja meg a görbét pontokkal.",
  "finding.repeated-flow":
    "Két pontnak is {flow} a térfogatárama. Egyenes szakaszoknál minden térfogatáram csak egyszer szerepelhet.",
  "finding.not-a-pump-curve":
    "Ez a szállítómagasság sehol sem csökken a térfogatáram növekedésével, pedig a szivattyúké csökken. Ellenőrizze az előjeleket és az értékek sorrendjét.",
  "finding.not-a-pump-curve.noHead":
    "Ez a görbe semmilyen térfogatáramnál nem ad szállítómagasságot. Ellenőrizze az előjeleket.",
  "finding.not-a-pump-curve.size":
    "Ilyen jelleggörbéjű szivattyú nincs: a görbe csúcsa {head}, a nullahelye {flow}. Ellenőrizze a mértékegységeket.",
  "finding.far-from-rated":
    "Ez és „{other}” között több mint ezerszeres az eltérés. Ellenőrizze mindkettő mértékegységét.",
  "finding.too-rough":
    "Az érdesség nagyobb az átmérő ({diameter}) felénél. Ellenőrizze a mértékegységet: az érdességet mm-ben szokás megadni.",
  "finding.reversed-range": "Ez a legalacsonyabb szint ({min}) alatt van. Cserélje fel a kettőt.",
  "finding.after-tank":
    "„{line}” tartályban végződik, így nem követheti másik vezeték. Indítsa ezt máshonnan, vagy törölje azt a tartályt.",
  "finding.loop":
    "Ezek a vezetékek körben követik egymást, és egyik sem a szivattyúktól indul. Indítsa onnan valamelyiket.",
  "finding.no-outlet":
    "A folyadéknak nincs hová folynia. Vezessen egy vezetéket tartályba, vagy adjon meg rajta elvételt.",
  "finding.no-loss-between-tanks":
    "E vezeték tartálya és „{line}” tartálya között semmi sem fékezi az áramlást. Adjon meg veszteséget az egyik vezetéken.",
  "finding.wrong-datum.gauge":
    "Ide túlnyomás kell, „{unit}” viszont abszolút nyomást jelöl. Vonja le a légköri nyomást, vagy írja a tartály abszolút nyomását a saját mezőjébe.",
  "finding.wrong-datum.absolute":
    "Ide abszolút nyomás kell, „{unit}” viszont túlnyomást jelöl. Adja hozzá a légköri nyomást.",
  "finding.missing.flow":
    "Meg kell adni a térfogatáramot, mert a veszteség vagy a szükséges NPSH függ tőle.",
  "finding.missing.action": "Adja meg, hogy a szivattyú egyszeres vagy kettős működésű.",
  "finding.missing.liftOrSpeed":
    "A legnagyobb fordulatszámhoz adja meg a szívómagasságot, a legnagyobb szívómagassághoz pedig a fordulatszámot.",
  "finding.conflict.all":
    "A térfogatáram, az átmérő és a veszteség is adott, pedig bármelyik kettő meghatározza a harmadikat. Hagyja el az egyiket.",
  "finding.below-vacuum":
    "Ez a teljes vákuumnál is kisebb nyomás: a légköri nyomás csak {air}. Ellenőrizze az előjelet és a mértékegységet.",
  "finding.boils":
    "A folyadék felforrna a tartályban: gőznyomása ({vapour}) nagyobb a felszínére ható nyomásnál ({surface}). Hűtse le, vagy zárja le a tartályt, és növelje a nyomását.",
  "finding.lift-too-high":
    "Ilyen magasra egyetlen szivattyú sem tud felszívni. A felszíni nyomás legfeljebb {highest} magas oszlopot tart meg, azon túl a folyadék felforr. Helyezze lejjebb a szivattyút.",
  "finding.lift-too-high.piston":
    "A szivattyú semmilyen fordulatszámon nem tud ilyen magasra felszívni: a felszíni nyomás a szelepveszteség levonása után legfeljebb {highest} magasra emel. Helyezze lejjebb a szivattyút.",
  "finding.impossible-npsh":
    "A görbe értéke ennél a térfogatáramnál {value}; ilyen NPSH-igényű szivattyú nincs. Ellenőrizze a görbét és a mértékegységeit.",
  "finding.rod-too-wide": "A rúd átmérője legyen kisebb a dugattyúénál ({bore}).",
  "finding.beyond-pipe":
    "Az egész cső csak {length} hosszú. Tegye közelebb a légüstöt a szivattyúhoz.",
  "finding.no-friction":
    "Súrlódás és helyi veszteség nélkül a csőben nincs veszteség. Adjon meg pozitív tényezőt.",
  "finding.no-such-pipe":
    "Az érdesség kétszerese és 20 m között egyetlen átmérő sem ad ekkora veszteséget. Ellenőrizze a veszteség és a térfogatáram mértékegységét.",
  "finding.contradiction":
    "Ezek nem teljesülhetnek egyszerre: {given}. A törvény szerint „{name}” értéke {implied} lenne, pedig {value}. Törölje az egyiket, vagy válassza a másik törvényt.",
  "finding.contradiction.efficiency":
    "A hatásfok {value} lenne ezekből: {given}. A szivattyú nem adhat le többet, mint amennyit felvesz; ellenőrizze a teljesítményt.",
  "finding.too-few.similarity":
    "Nem derül ki, miben tér el a két szivattyú. Adja meg mindkettő fordulatszámát, átmérőjét, térfogatáramát, szállítómagasságát vagy teljesítményét, vagy adjon meg egy arányt.",
  "finding.missing.network":
    "Még nincs cső. Vegyen fel egy tározót és néhány csomópontot, majd kösse össze őket.",
  "finding.missing.members": "Sorolja fel a hurkot alkotó ágakat.",
  "finding.missing.result": "Válassza ki, melyik eredmény értékét írja elő.",
  "finding.out-of-range.positive": "Ide pozitív érték kell.",
  "finding.out-of-range.water":
    "{value} kívül esik a 0–100 °C tartományon, amelyben a program ismeri a víz jellemzőit. Ellenőrizze a mértékegységet, vagy a hőmérséklet helyett írja be a jellemzőket.",
  "finding.high-velocity":
    "A sebesség {velocity}, jóval több a valódi csövekben szokásos néhány m/s-nál. Ellenőrizze a térfogatáram és az átmérő mértékegységét.",
  "finding.unknown-node":
    "Nincs „{id}” nevű csomópont. Vegye fel, vagy talán erre gondolt: „{nearest}”?",
  "finding.unknown-link": "Nincs „{id}” nevű cső vagy szivattyú. Talán erre gondolt: „{nearest}”?",
  "finding.same-ends":
    "Mindkét vége ugyanabban a csomópontban van. Az egyik végéhez válasszon másikat.",
  "finding.repeated-link": "„{id}” kétszer szerepel ebben a hurokban. Csak egyszer hagyja meg.",
  "finding.no-loss.pipe":
    "Ebben a csőben nincs veszteség, így a térfogatárama határozatlan. Adjon meg veszteséget, vagy vonja össze a két csomópontját.",
  "finding.not-a-pump-curve.turns":
    "Ez a görbe {flow} fölött emelkedni kezd, a hálózathoz viszont tovább csökkenő görbe kell. Vegyen fel pontot nagyobb térfogatáramnál, vagy válasszon más illesztést.",
  "finding.too-many.cross":
    "A Cross-módszer legfeljebb {most} ágig vagy csomópontig használható. Válassza a Newton-módszert.",
  "finding.too-few.loops":
    "A hálózatban {needed} független hurok van, a további tározókhoz vezető egy-egy utat is beleértve, de csak {count} van megadva. Adja meg a többit is.",
  "finding.idle-link":
    "„{link}” nem szállít: le van zárva, a visszacsapó szelepe zár, vagy nincs kapcsolata a hálózattal. Hagyja ki a hurkokból.",
  "finding.loop-not-closed":
    "Ennél a csomópontnál nem záródik: {nodes}. Keressen ott hiányzó vagy rossz irányhoz sorolt ágat. Ha a hálózat megváltozott, kerestesse meg újra a hurkokat.",
  "finding.loop-not-independent":
    "Előállítható az előző hurkokból, így nem ad új egyenletet. Cserélje olyanra, amelynek van saját ága.",
  "finding.out-of-balance.surplus":
    "A kezdő ágáramokkal több érkezik ide, mint amennyi távozik; a többlet {amount}. Módosítsa az egyiket, vagy hagyjon néhányat üresen, hogy a program számítsa ki őket.",
  "finding.out-of-balance.deficit":
    "A kezdő ágáramokkal kevesebb érkezik ide, mint amennyi távozik; a hiány {amount}. Módosítsa az egyiket, vagy hagyjon néhányat üresen, hogy a program számítsa ki őket.",
  "finding.unbalanced":
    "A betáplálás {supplied}, az elvétel {drawn}, és nincs tározó, amely kiegyenlítené a különbséget ({amount}). Javítson ki egy fogyasztást, vagy adja meg egy csomópont nyomásszintjét.",
  "finding.no-known-head.noSupply":
    "Az elvétel {drawn}, de nincs sem ismert nyomásszintű csomópont, sem betáplálás. Vegyen fel tározót, vagy adjon meg betáplálást negatív fogyasztásként.",
  "finding.no-known-head.parts":
    "Egyik csomópont nyomásszintje sem ismert, és ezeknek nincs kapcsolatuk a betáplálással: {nodes}. Kösse őket a többihez, vagy vegyen fel tározót.",
  "finding.not-solved":
    "A Newton-módszer nem konvergált erre a hálózatra. Keressen olyan szivattyút, amely jelleggörbéje emelkedő szakaszán dolgozik, vagy sokezerszeresen eltérő méreteket.",
  "finding.missing.tree":
    "Még nincs cső. Vegyen fel egy táppontot és néhány csomópontot, majd kösse össze őket.",
  "finding.missing.source": "Adja meg, melyik csomópont a táppont.",
  "finding.cut-off": "Ezekhez nem vezet cső a tápponttól: {nodes}. Kösse be vagy törölje őket.",
  "finding.loop.sizing":
    "Ezek hurkot alkotnak: {pipes}. A módszer sugaras hálózatot méretez, ezért törölje az egyiket.",
  "finding.repeated-size":
    "Ez az átmérő kétszer szerepel a katalógusban. Csak egy árat hagyjon meg hozzá.",
  "finding.conflict.law":
    "Ez más súrlódási törvényhez tartozik, mint a hálózaté. Törölje, vagy váltson törvényt.",
  "finding.infeasible":
    "A legnagyobb használható átmérőkkel is {needed} a veszteség eddig a csomópontig: {nodes}. Engedjen meg legalább ennyit, vagy vegyen fel nagyobb méretet.",
  "finding.infeasible.head":
    "A legnagyobb használható átmérőkkel is {needed} nyomásszint kell a tápponton e csomópont ellátásához: {nodes}. Emelje a táppont szintjét ennyire, vagy írjon elő ott kisebb nyomást.",
  "finding.infeasible.velocity":
    "A katalógus egyik mérete sem szállítja a cső térfogatáramát ({flow}) a sebességhatárokon belül. Tágítsa a határokat, vagy vegyen fel új méretet.",
  "finding.not-proven-optimal":
    "A hálózat túl nagy ahhoz, hogy minden osztatlan csöves változatot kipróbáljunk. Ehhez képest legfeljebb {gap} takarítható meg.",
  "finding.end-of-catalogue.narrowest":
    "Ezek közül a legkisebb átmérő a legjobb, így egy még kisebb talán még kedvezőbb.",
  "finding.end-of-catalogue.widest":
    "Ezek közül a legnagyobb átmérő a legjobb, így egy még nagyobb talán még kedvezőbb.",
  "finding.no-operating-point":
    "A szivattyúk szállítómagassága legfeljebb {highest}, az áramlás megindításához viszont {needed} kell, így a görbék nem metszik egymást. Növelje a fordulatszámot, kapcsoljon sorba még egy szivattyút, vagy csökkentse a statikus magasságot.",
  "finding.no-operating-point.hump":
    "A szállítómagasság csúcsa {highest}, {flow} térfogatáramnál, ahol a rendszer igénye már {needed}; a görbe végig a rendszeré alatt marad. Növelje a fordulatszámot, vagy csökkentse a statikus magasságot vagy a veszteségeket.",
  "finding.no-operating-point.beyond":
    "A görbék {flow} térfogatáramig nem metszik egymást, onnantól pedig az egyik jelleggörbe már nem csökken, így nem ír le szivattyút. Adjon meg pontokat nagyobb térfogatáramnál, válasszon más illesztést, vagy fojtsa a vezetéket.",
  "finding.no-operating-point.drawOffs":
    "Az elvételek összege {drawn}, a szivattyúk szállítása viszont legfeljebb {most}. Csökkentse az elvételt, vagy kapcsoljon párhuzamosan még egy szivattyút.",
  "finding.no-solution.tooLow":
    "„{input}” semmilyen értékénél nem adódik {wanted}: „{result}” legfeljebb {nearest} lehet. Írjon elő kevesebbet, vagy válasszon másik ismeretlent.",
  "finding.no-solution.tooHigh":
    "„{input}” semmilyen értékénél nem adódik {wanted}: „{result}” mindig legalább {nearest}. Írjon elő többet, vagy válasszon másik ismeretlent.",
  "finding.no-solution.skipped":
    "„{input}” semmilyen értékénél nem adódik {wanted}: „{result}” átugorja ezt, a legközelebbi értéke {nearest}. Írjon elő más értéket.",
  "finding.no-solution.noEffect":
    "„{result}” mindig {nearest}, bármekkora is „{input}”. Válasszon másik eredményt vagy másik ismeretlent.",
  "finding.two-readings":
    "„{text}” kétféleképpen olvasható; a program így érti: {reading}. Ha nem erre gondolt, írja elválasztójel nélkül vagy eggyel több tizedesjeggyel.",
  "finding.no-loss":
    "Egyik vezetéknek sincs vesztesége, így a szivattyúk csak a statikus magasságot győzik le. Ha ez nem szándékos, adja meg valamelyik vezeték ellenállását.",
  "finding.several-solutions":
    "Több megoldás is van. Az egyik {found}, de „{result}” értéke itt is {wanted}: {others}.",
  "finding.several-solutions.plateau":
    "„{result}” értéke egy egész tartományban {wanted}. A tartomány határa {found}.",
  "finding.rounded-solution":
    "Egyetlen egész számmal sem adódik pontosan {wanted}. Az első, amellyel túllépjük: {found}; ekkor az eredmény {nearest}.",
  "finding.two-operating-points":
    "A visszahajló jelleggörbe kétszer metszi a rendszerét. A megoldás a stabil munkapont: {flow}; {head}. A másik ({otherFlow}; {otherHead}) labilis: a szivattyú a legkisebb zavarásra is elhagyja. Álló helyzetből indítva a szivattyú esetleg nem tudja kinyitni a visszacsapó szelepét.",
  "finding.stalls":
    "A legnagyobb statikus magasságnál nincs áramlás: a szivattyúk szállítómagassága legfeljebb {highest}, az áramlás megindításához viszont {needed} kell.",
  "finding.pump-shut":
    "Nem szállít. Nulla térfogatáramnál a szállítómagassága {shutOff}, ami a többiével ({head}) szemben nem nyitja ki a visszacsapó szelepét.",
  "finding.cannot-start":
    "Szállítómagassága {head}, több, mint nulla térfogatáramnál ({shutOff}). Ha leáll, a többi szivattyúval szemben már nem tudja kinyitni a visszacsapó szelepét.",
  "finding.beyond-run-out":
    "{flow} áramlik át rajta, de csak {runOut} térfogatáramig ad szállítómagasságot, így fékezi az áramlást. A jelleggörbéje itt extrapolált.",
  "finding.outside-points":
    "A szivattyú térfogatárama {flow}, ami kívül esik a pontok tartományán ({from} – {to}). A görbe itt extrapolált.",
  "finding.impossible-efficiency":
    "A görbe értéke a munkapontban {efficiency}, ezért a tengelyteljesítményt nem számítjuk ki. Ellenőrizze a görbét és a mértékegységét.",
  "finding.deep-trim":
    "A leesztergált és az eredeti átmérő aránya {ratio}. Nagyjából 80 % alatt a leesztergálási törvény csak durva közelítés.",
  "finding.enlarged-impeller":
    "A járókerék átmérője a mérthez képest {ratio}. Esztergálással csak kisebb lehet; a nagyobb talán be sem fér a házba.",
  "finding.reverse-flow":
    "A tartály szintje magasabb a vezeték nyomásszintjénél, így {flow} visszafolyik a tartályból.",
  "finding.dead-end": "A végén sem tartály, sem elvétel nincs, így nem áramlik benne semmi.",
  "finding.transitional-flow":
    "Re = {reynolds} mellett az áramlás se nem lamináris, se nem turbulens, így a csősúrlódási tényező bizonytalan.",
  "finding.outside-points.onset":
    "A kavitáció {flow} térfogatáramnál kezdődik, ami kívül esik a pontok tartományán ({from} – {to}). A görbe itt extrapolált.",
  "finding.cavitation":
    "A szivattyú kavitál: {required} kellene, de csak {available} áll rendelkezésre. Csökkentse a veszteségeket, vagy helyezze lejjebb ennyivel: {lower}.",
  "finding.cavitation.boils":
    "A rendelkezésre álló NPSH {available}: a folyadék már a szivattyú előtt felforr. Helyezze lejjebb a szivattyút, vagy csökkentse a veszteségeket.",
  "finding.cavitation.piston":
    "{which} a folyadék ennél a szívómagasságnál elszakad a dugattyútól. A fordulatszám legfeljebb {speed} lehet.",
  "finding.thin-margin":
    "{available} áll rendelkezésre, és {required} szükséges, így nem marad meg a biztonsági tartalék. Helyezze lejjebb a szivattyút ennyivel: {lower}.",
  "finding.mid-stroke":
    "{which} a súrlódás {angle} forgattyúszögnél több nyomásmagasságot emészt fel, mint a gyorsítás a holtpontban. A valódi határ {limit}, kisebb a holtpontra számítottnál.",
  "finding.outside-law.notTurbulent":
    "Re = {reynolds} mellett az áramlás nem turbulens, pedig ez a súrlódási törvény azt feltételezi. Válassza a Colebrook-egyenletet; azzal a program a lamináris áramlást is kezeli.",
  "finding.outside-law.blasius":
    "A Blasius-formula Re = 100 000-ig érvényes, itt pedig Re = {reynolds}. Válassza a Colebrook-egyenletet kis érdességgel.",
  "finding.outside-law.notWater":
    "A Hazen–Williams-képlet vízre érvényes, ez a folyadék pedig sokkal viszkózusabb. Válassza a Colebrook-egyenletet.",
  "finding.outside-law.rough":
    "Az érdesség több az átmérő 5 %-ánál, így kívül esik a Colebrook-egyenletet megalapozó mérések tartományán.",
  "finding.no-known-head":
    "Egyik csomópont nyomásszintje sem ismert. Az ágáramok így is egyértelműek, de a nyomások ismeretlenek, a nyomásszinteket pedig ehhez a csomóponthoz viszonyítjuk: {node}.",
  "finding.disconnected":
    "Ezeknek a csomópontoknak egyik tározóval sincs kapcsolatuk, így nincs nyomásszintjük: {nodes}. A többire van megoldás.",
  "finding.disconnected.demand":
    "Ezeknek a csomópontoknak egyik tározóval sincs kapcsolatuk, így fogyasztásuk ({demand}) fedezetlen: {nodes}. A többire van megoldás.",
  "finding.negative-pressure":
    "A nyomás a légköri alá csökken (legkisebb értéke {least}) itt: {nodes}. Valódi hálózat ott nem fedezné a fogyasztást. Emelje a betáplálás nyomásszintjét, vagy növelje az átmérőket.",
  "finding.demand-overruled":
    "A nyomásszintje ismert, így a kiáramlása számított eredmény ({outflow}); a megadott fogyasztást nem használjuk.",
  "finding.pump-shut.network":
    "Nem szállít, mert nem győzi le a két oldala közötti nyomásszint-különbséget ({head}).",
  "finding.valve-shut":
    "A visszacsapó szelepe zárva van, mert a végén nagyobb a nyomásszint, mint az elején; a különbség {head}.",
  "finding.beyond-run-out.network":
    "A hálózat {flow} térfogatáramot hajt át rajta; ennyinél már nem ad szállítómagasságot, így fékezi az áramlást. A jelleggörbéje itt extrapolált.",
  "finding.not-converged":
    "A Cross-módszer {count} iteráció alatt nem konvergált, ezért az eredmények a Newton-módszerből származnak. Gyorsabb a konvergencia, ha a hurkoknak kevesebb nagy ellenállású közös águk van.",
  "finding.not-converged.simultaneous":
    "A Cross-módszer {count} iteráció alatt nem konvergált, ezért az eredmények a Newton-módszerből származnak. Próbálja hurkonként, egymás után korrigálni.",
  "report.inSi": "ahol",
  "column.input": "Adat",
  "column.value": "Érték",
  "column.given": "Megadva",
  "column.used": "Átváltva",
  "column.fitted": "A görbén",
  "column.line": "Vezeték",
  "column.quantity": "Mennyiség",
  "column.first": "1. szivattyú",
  "column.second": "2. szivattyú",
  "column.ratio": "Arány",
  "column.fitting": "Szerelvény",
  "column.count": "Darab",
  "column.each": "Egyenként",
  "column.node": "Csomópont",
  "column.link": "Ág",
  "column.loop": "Hurok",
  "column.round": "Iteráció",
  "column.sum": "Σ",
  "column.origin": "Eredet",
  "column.mismatch": "Legnagyobb szinteltérés",
  "column.change": "Legnagyobb áramváltozás",
  "column.cross": "Hardy Cross",
  "column.newton": "Newton",
  "column.pipe": "Cső",
  "column.corner": "Töréspont",
  "column.saving": "Megtakarítás méterenként",
  "column.leastHead": "Szükséges szint",
  "origin.given": "adott",
  "origin.guessed": "szabadon felvett",
  "origin.balanced": "csomóponti törvényből",
  "frame.start": "Kezdő ágáramok",
  "frame.loop": "{round}. iteráció, {loop} jelű hurok: ΔQ = {correction}",
  "answer.largestFlow": "Legnagyobb ágáram, {id} jelű ág",
  "answer.leastPressure": "Legkisebb nyomásmagasság, {id} jelű csomópont",
  "answer.lowestHead": "Legalacsonyabb nyomásszint, {id} jelű csomópont",
  "section.given": "Kiindulási adatok",
  "section.search": "Az ismeretlen",
  "section.curves": "A jelleggörbék",
  "section.solution": "A munkapont",
  "section.minimum": "A legkisebb térfogatáram: alacsony szívóoldali szint, magas tartályszintek",
  "section.maximum": "A legnagyobb térfogatáram: magas szívóoldali szint, alacsony tartályszintek",
  "section.similar": "Hasonló szivattyúk",
  "section.trim": "Leesztergált járókerék",
  "section.npsh": "A szívóoldal",
  "section.suctionHeads": "A felhasználható nyomásmagasság",
  "section.plain": "Légüst nélkül",
  "section.withVessel": "Légüsttel",
  "section.comparison": "Összehasonlítás",
  "section.pipe": "A cső",
  "section.links": "Az ágak",
  "section.loops": "Hurkok és kezdő ágáramok",
  "section.rounds": "A korrekciók",
  "section.newton": "Newton-módszer",
  "section.flowsAndHeads": "Ágáramok és nyomásszintek",
  "section.checks": "Ellenőrzés",
  "section.branchFlows": "A hálózat",
  "section.polygons": "A költségpoligonok a végpontoktól a táppontig",
  "section.split": "A legolcsóbb változat",
  "section.whole": "Csövenként egy átmérővel",
  "section.yearlyCost": "Az évi költség",
  "caption.formula": "Értelmezése:",
  "caption.exact": "Minden ponton átmegy ({count} pont):",
  "caption.fitted": "Legkisebb négyzetek, R² = {rSquared}; az eltérés legfeljebb {miss}:",
  "caption.segments": "{count} pont, egyenes szakaszokkal összekötve.",
  "caption.size": "{wider}",
  "caption.sizes": "{wider} / {narrower}",
  "step.defaults.title": "Alapértékek",
  "step.defaults": "Ezeket a feladat nem adja meg, ezért a szokásos értékekkel számolunk.",
  "step.conversions.title": "Mértékegységek",
  "step.conversions":
    "Ezeket átváltjuk, hogy a képletekben összeillő mértékegységek szerepeljenek.",
  "step.pressureHead.title": "{name} a nyomásból",
  "step.pressureHead": "{value} nyomás ilyen magas folyadékoszloppal tart egyensúlyt.",
  "step.search.title": "{input}",
  "step.search":
    "„{result}” ismeretében „{input}” nem fejezhető ki közvetlenül, ezért próbálgatással keressük meg: {found}. Az alábbi lépések ezzel oldják meg a feladatot, és az előírt értékre vezetnek: {wanted}.",
  "step.search.rounded":
    "Sorra vesszük az egész számokat. Mint az alábbi lépések mutatják, {found} az első, amellyel „{result}” túllépi az előírt értéket ({wanted}).",
  "step.wanted.title": "A kérdés",
  "step.wanted":
    "„{result}” értéke elő van írva. Ebből visszafelé haladva adódik a keresett mennyiség: „{input}”.",
  "step.check.title": "Ellenőrzés: {title}",
  "step.check":
    "{text} Ugyanazt kaptuk, mint korábban, tehát a megoldás kielégíti ezt az egyenletet.",
  "step.curve.title": "{name}",
  "step.curve.formula": "A görbe képlettel adott.",
  "step.curve.twoPoints":
    "Két pont meghatározza a H = H₀ − c·Q² parabolát. A két pontra felírt egyenlet különbségéből c adódik, majd bármelyik pontból H₀.",
  "step.curve.exact": "Ez a görbe minden megadott ponton átmegy ({count} pont).",
  "step.curve.fitted":
    "Ezt a görbét {count} pontra illesztettük a legkisebb négyzetek módszerével. Eltérése a pontoktól legfeljebb {miss}, és R² = {rSquared}.",
  "step.curve.segments": "A szomszédos pontok között a görbét egyenesnek vesszük.",
  "step.segment.title": "Az érvényes szakasz ({pump} jelű szivattyú)",
  "step.segment":
    "Az ábra szerint a szivattyú azon a H = H₀ + b·Q egyenesen dolgozik, amely e két ponton megy át: {from}. és {to}. pont.",
  "step.similar.title": "{pump} jelű szivattyú az adott fordulatszámmal és járókerékkel",
  "step.similar":
    "Ha az arány r, a görbe minden pontjában a térfogatáram r-szeresére, a szállítómagasság r²-szeresére változik.",
  "step.resistance.title": "Ellenállás: {line}",
  "step.resistance": "A veszteség R·Q². Számítása: {law}.",
  "step.lineCurve.title": "Jelleggörbe: {line}",
  "step.lineCurve":
    "Ezzel bármely térfogatáramra ismert, mekkora nyomásszint kell a vezeték elején.",
  "step.onlyRunning.title": "Mely szivattyúk szállítanak",
  "step.onlyRunning":
    "Az ábra szerint csak egy szivattyú éri el a rendszer jelleggörbéjét: {pump}. Egyedül ezzel számolunk, majd ellenőrizzük, hogy a többi valóban nem szállít.",
  "step.station.title": "A szivattyúk eredője",
  "step.station.series":
    "{count} sorba kapcsolt szivattyún ugyanakkora a térfogatáram, szállítómagasságuk pedig összeadódik.",
  "step.station.parallel":
    "{count} egyforma, párhuzamosan kapcsolt szivattyú szállítómagassága azonos, a térfogatáram pedig egyenlően oszlik meg köztük.",
  "step.parallelLines.title": "Párhuzamos ágak",
  "step.parallelLines":
    "Ezek a vezetékek azonos szinten végződnek, így veszteségük egyenlő, és egyetlen ellenállással helyettesíthetők: {lines}.",
  "step.system.title": "A rendszer jelleggörbéje",
  "step.system":
    "A szivattyúknak le kell győzniük a szívóoldal és a tartály közötti statikus magasságot, és fedezniük kell az útközben fellépő veszteségeket.",
  "step.system.drawOffs":
    "A szivattyúknak le kell győzniük a statikus magasságot, és fedezniük kell a veszteségeket. Minden vezetékben a szivattyúk térfogatárama folyik, az előtte lévő elvételekkel csökkentve; a zárójelek felbontásával Q másodfokú függvényét kapjuk, A, B és R együtthatókkal.",
  "step.crossing.title": "A görbék metszéspontja",
  "step.crossing":
    "Az a térfogatáram áll be, amelynél a szivattyúk szállítómagassága éppen a rendszer igényével egyenlő.",
  "step.crossing.quadratic":
    "Az a térfogatáram áll be, amelynél a szivattyúk szállítómagassága éppen a rendszer igényével egyenlő. Rendezés után másodfokú egyenletet kapunk, együtthatóit K-val jelöljük. A térfogatáram ennek stabil gyöke.",
  "step.secondCrossing.title": "A második metszéspont",
  "step.secondCrossing":
    "A másik gyök is pozitív. Ott a szivattyú jelleggörbéje meredekebben emelkedik a rendszerénél, így ez az állapot nem maradhat fenn.",
  "step.equations.title": "Az egyenletek",
  "step.equations":
    "Egyszerre kell teljesülnie a szivattyúk jelleggörbéinek, minden elágazásban a csomóponti törvénynek és minden vezeték veszteségegyenletének.",
  "step.roots.title": "Numerikus megoldásuk",
  "step.roots":
    "Az egyenletek nem vonhatók össze egy képletté, ezért iterációval oldjuk meg őket. A következő lépésekben ebből számítjuk a többi mennyiséget, és ellenőrizzük a megoldást.",
  "step.pumpHead.title": "Szállítómagasság: {pump} jelű szivattyú",
  "step.pumpHead": "A jelleggörbe megadja az ehhez a térfogatáramhoz tartozó szállítómagasságot.",
  "step.pumpFlow.title": "Térfogatáram: {pump} jelű szivattyú",
  "step.pumpFlow":
    "A jelleggörbe egyenletéből kifejezzük az ehhez a szállítómagassághoz tartozó térfogatáramot.",
  "step.setting.speed.title": "Fordulatszám: {pump} jelű szivattyú",
  "step.setting.speed":
    "A fordulatszám r-szeresénél a görbe minden pontja az (r·Q; r²·H) pontba kerül. Az új görbének át kell mennie a munkaponton; ebből adódik r.",
  "step.setting.diameter.title": "Járókerék: {pump} jelű szivattyú",
  "step.setting.diameter":
    "Az átmérő r-szeresénél a görbe minden pontja az (r·Q; r²·H) pontba kerül. Az új görbének át kell mennie a munkaponton; ebből adódik r.",
  "step.share.series.title": "Szállítómagasságok soros kapcsolásban",
  "step.share.series": "A sorba kapcsolt szivattyúk szállítómagasságainak összege adja az eredőt.",
  "step.share.parallel.title": "Térfogatáramok párhuzamos kapcsolásban",
  "step.share.parallel":
    "A párhuzamosan kapcsolt szivattyúk térfogatáramainak összege adja az eredőt.",
  "step.shut.title": "Nem szállít: {pump} jelű szivattyú",
  "step.shut":
    "Nulla térfogatáramnál a szállítómagassága {shutOff}, kisebb a többiénél ({head}). Visszacsapó szelepe zárva marad, így nem vesz részt a szállításban.",
  "step.outlet.title": "Nyomásszint a szivattyúk után",
  "step.outlet": "A szívóoldali szinthez hozzáadódik a szivattyúk szállítómagassága.",
  "step.continuity.title": "Térfogatáramok a vezeték végén: {line}",
  "step.continuity": "Ami oda érkezik, annak tovább is kell folynia.",
  "step.continuity.end": "A vezeték itt véget ér, így csak az elvételt szállítja.",
  "step.continuity.pumps.title": "Térfogatáramok a szivattyúk után",
  "step.continuity.pumps": "A szivattyúk térfogatárama megoszlik az onnan induló vezetékek között.",
  "step.startHead.title": "Szükséges nyomásszint: {line}",
  "step.startHead":
    "A vezeték elején a nyomásszint az áramlási veszteséggel nagyobb, mint a végén.",
  "step.startHead.pipe":
    "A vezeték elején a nyomásszint a veszteséggel nagyobb, mint a végén. A veszteség számítása: {law}.",
  "step.endHead.title": "Nyomásszint a vezeték végén: {line}",
  "step.endHead": "A vezeték végén a nyomásszint az áramlási veszteséggel kisebb, mint az elején.",
  "step.endHead.pipe":
    "A vezeték végén a nyomásszint a veszteséggel kisebb, mint az elején. A veszteség számítása: {law}.",
  "step.lineFlow.title": "Térfogatáram: {line}",
  "step.lineFlow":
    "A vezetékben akkora a térfogatáram, hogy vesztesége éppen felemészti a két vége közötti nyomásszint-különbséget.",
  "step.lineFlow.back":
    "A vezeték végén nagyobb a nyomásszint, mint az elején, ezért az áramlás iránya fordított, a térfogatáram negatív.",
  "step.neededResistance.title": "Ellenállás: {line}",
  "step.neededResistance":
    "Az adott térfogatáramnál a veszteségnek éppen a vezeték két vége közötti nyomásszint-különbséggel kell egyeznie.",
  "step.neededResistance.pipe":
    "Az adott térfogatáramnál a veszteségnek éppen a vezeték két vége közötti nyomásszint-különbséggel kell egyeznie. Az ekkora ellenállású csövet a Darcy–Weisbach-képletből kapjuk.",
  "step.throttle.title": "Fojtás: {line}",
  "step.throttle":
    "A fojtásnak azt a magasságot kell felemésztenie, amely a vezeték saját veszteségén felül marad.",
  "step.throttle.pipe":
    "A fojtásnak azt a magasságot kell felemésztenie, amely a cső saját veszteségén felül marad. A cső veszteségének számítása: {law}.",
  "step.lineTable.title": "A vezetékek",
  "step.lineTable": "A nyomásszint minden vezeték mentén annak veszteségével csökken.",
  "step.usefulPower.title": "Hasznos teljesítmény",
  "step.usefulPower": "Ekkora teljesítményt kap a folyadék.",
  "step.shaftPower.title": "Tengelyteljesítmény: {pump} jelű szivattyú",
  "step.shaftPower": "A tengelyen a szivattyú veszteségeit is fedezni kell.",
  "step.shaftPower.curve":
    "A hatásfokot a görbéjéről olvassuk le a szivattyú térfogatáramánál. A tengelyen a szivattyú veszteségeit is fedezni kell.",
  "step.shaftPower.movedCurve":
    "A hasonló pontok hatásfoka azonos, ezért annál a térfogatáramnál olvassuk le, amely a megadott görbén ennek a pontnak felel meg. A tengelyen a szivattyú veszteségeit is fedezni kell.",
  "step.totalPower.title": "A szivattyúk összteljesítménye",
  "step.totalPower": "Az üzemelő szivattyúk tengelyteljesítménye összeadódik.",
  "step.water.title": "A víz jellemzői",
  "step.water":
    "Ezeket az adott hőmérsékletre az IAPWS összefüggései adják, a gőztáblázatokkal egyezően.",
  "step.unchanged.speed.title": "A fordulatszám változatlan",
  "step.unchanged.speed":
    "Semmi sem utal a fordulatszám változására, ezért a két szivattyúét azonosnak vesszük.",
  "step.unchanged.diameter.title": "Az átmérő változatlan",
  "step.unchanged.diameter":
    "Semmi sem utal az átmérő változására, ezért a két szivattyúét azonosnak vesszük.",
  "step.unchanged.efficiency.title": "A hatásfok változatlan",
  "step.unchanged.efficiency": "A hasonló munkapontok hatásfokát azonosnak vesszük.",
  "step.infer.title": "{name}",
  "step.infer.ratio": "Az r arány a második és az első szivattyú értékének hányadosa.",
  "step.infer.ratio.applied": "Az ismert értéket az aránnyal számítjuk át a másik szivattyúra.",
  "step.infer.flow":
    "Hasonló szivattyúk térfogatárama a fordulatszámmal és az átmérő köbével arányos.",
  "step.infer.flow.trim":
    "Leesztergáláskor a ház nem változik, ezért a térfogatáram a fordulatszámmal és magával az átmérővel arányos, nem annak köbével.",
  "step.infer.head":
    "A szállítómagasság a járókerék kerületi sebességének négyzetével, tehát az n²·D² szorzattal arányos.",
  "step.infer.power":
    "A teljesítmény a térfogatáram és a szállítómagasság szorzatával, tehát az n³·D⁵ szorzattal arányos.",
  "step.infer.power.trim":
    "A teljesítmény a térfogatáram és a szállítómagasság szorzatával arányos. Leesztergáláskor ez n³·D³, vagyis a térfogatáram köbe.",
  "step.infer.flowAndHead":
    "A térfogatáram és a szállítómagasság törvényéből kiküszöböljük a fordulatszámot; így e kettő és az átmérő között kapunk összefüggést.",
  "step.infer.flowAndHead.trim":
    "Leesztergáláskor a térfogatáram és a szállítómagasság is az n·D szorzattól függ, így a szállítómagasság a térfogatáram négyzetével arányos.",
  "step.infer.balance":
    "A tengelyteljesítmény a ρ·g·Q·H hasznos teljesítmény és a hatásfok hányadosa.",
  "step.infer.ratioBalance":
    "A tengelyteljesítmény a térfogatáram és a szállítómagasság szorzatával egyenesen, a hatásfokkal fordítottan arányos.",
  "step.specificSpeed.title": "Jellemző fordulatszám",
  "step.specificSpeed":
    "Ez a szám a járókerék típusát jellemzi; n egysége 1/min, Q egysége m³/s, H egysége m. Hasonló szivattyúknál azonos.",
  "step.comparison.title": "A két szivattyú",
  "step.comparison": "Összefoglaljuk, amit a kettőről tudunk.",
  "step.airPressure.title": "Légköri nyomás",
  "step.airPressure":
    "A méterben mért z tengerszint feletti magassághoz tartozó nyomást a normál légkör képlete adja.",
  "step.headAboveVapour.title": "Gőznyomás feletti nyomásmagasság",
  "step.headAboveVapour":
    "A folyadékot a felszínére ható nyomás hajtja a szivattyúba. A nyomás legfeljebb a gőznyomásig csökkenhet, ott a folyadék felforr.",
  "step.suctionLoss.title": "A szívóvezeték vesztesége",
  "step.suctionLoss": "A veszteség a térfogatáram négyzetével nő.",
  "step.suctionLoss.pipe": "A veszteség számítása: {law}.",
  "step.available.title": "Rendelkezésre álló NPSH",
  "step.available":
    "E nyomásmagasság egy részét felemészti a szívómagasság és a veszteség. A többi megmarad a szívócsonkban.",
  "step.required.title": "Szükséges NPSH ennél a térfogatáramnál",
  "step.required": "A szivattyú görbéje megadja, mennyi kell ennél a térfogatáramnál.",
  "step.margin.title": "Tartalék",
  "step.margin":
    "Legalább annyi áll rendelkezésre, amennyi szükséges, így a szivattyú nem kavitál.",
  "step.margin.short": "A szükségesnél kevesebb áll rendelkezésre, így a szivattyú kavitál.",
  "step.maxLift.title": "Legnagyobb szívómagasság",
  "step.maxLift":
    "A szivattyú addig emelhető, amíg már csak a szükséges NPSH és az esetleges biztonsági tartalék marad.",
  "step.maxLift.flooded":
    "Az eredmény negatív: a szivattyúnak legalább ennyivel a felszín alatt kell lennie.",
  "step.onset.title": "A kavitáció kezdete",
  "step.onset":
    "A térfogatárammal a veszteség is nő, míg végül a rendelkezésre álló NPSH a szükségesre csökken.",
  "step.onset.numerical":
    "A kavitáció ott kezdődik, ahol a rendelkezésre álló NPSH a szükségesre csökken. Ezt a térfogatáramot iterációval keressük meg; behelyettesítve látszik, hogy a kettő egyenlő.",
  "step.onset.numerical.pipe":
    "A kavitáció ott kezdődik, ahol a rendelkezésre álló NPSH a szükségesre csökken. Ezt a térfogatáramot iterációval keressük meg; behelyettesítve látszik, hogy a kettő egyenlő. A veszteség számítása: {law}.",
  "step.spareHead.title": "A folyadék mozgatására maradó magasság",
  "step.spareHead":
    "A szívómagasság és a szívószelep vesztesége után ennyi jut gyorsításra és súrlódásra.",
  "step.maxSpeed.title": "Legnagyobb fordulatszám",
  "step.maxSpeed":
    "A holtpontban a folyadékoszlop áll, így nincs súrlódás, a gyorsulása viszont itt a legnagyobb. A gyorsításra a teljes megmaradt magasság felhasználható.",
  "step.maxSpeed.vessel":
    "Mindkét magasság a fordulatszám négyzetével nő, és együtt legfeljebb a megmaradt magasságot érhetik el.",
  "step.meanFlow.title": "Térfogatáram e fordulatszámon",
  "step.meanFlow":
    "A dugattyú fordulatonként egy lökettérfogatot szállít, a résveszteséggel csökkentve.",
  "step.meanFlow.double":
    "Minden fordulatban a dugattyú mindkét oldala szállít; az egyik felületét a rúd csökkenti.",
  "step.acceleration.title": "Gyorsító magasság",
  "step.acceleration":
    "A csőben az egész folyadékoszlopnak követnie kell a dugattyút. Gyorsulása a holtpontban a legnagyobb, ahol nincs súrlódás.",
  "step.acceleration.short":
    "Csak a légüst és a szivattyú közötti rövid folyadékoszlopnak kell követnie a dugattyút.",
  "step.steadyPart.title": "Súrlódás a légüst előtt",
  "step.steadyPart": "A légüstig a folyadék egyenletesen, a közepes térfogatárammal áramlik.",
  "step.steadyPart.unit":
    "A légüstig a folyadék egyenletesen, a közepes térfogatárammal áramlik. A fordulatszám még ismeretlen, ezért n₁ = 1 min⁻¹ mellett számolunk, majd az eredményt átszámítjuk.",
  "step.pistonLift.title": "Legnagyobb szívómagasság",
  "step.pistonLift":
    "Amit a szelep és a folyadék mozgatása nem emészt fel, az marad szívómagasságnak.",
  "step.pistonMargin.title": "Tartalék",
  "step.pistonMargin": "A szívómagasság e határon belül van.",
  "step.pistonMargin.short":
    "A szívómagasság túllépi ezt a határt, így a folyadék elszakad a dugattyútól.",
  "step.vesselGain.title": "A légüst haszna",
  "step.vesselGain":
    "A légüst megrövidíti azt a folyadékoszlopot, amelyet löketenként fel kell gyorsítani.",
  "step.fittings.title": "Helyi veszteségek",
  "step.fittings":
    "Minden szerelvényen a sebességmagasság ζ-szorosa vész el. A tényezőket az EPANET kézikönyvének táblázatából vesszük, és összeadjuk.",
  "step.pipeUnknown.title": "{name}",
  "step.pipeUnknown":
    "A súrlódási törvényből közvetlenül kifejezhető. A következő lépésekben visszakapjuk a megadott veszteséget: {loss}.",
  "step.pipeUnknown.numerical":
    "Közvetlenül nem fejezhető ki, ezért iterációval keressük meg. A következő lépések igazolják, hogy ezzel a cső vesztesége {loss}.",
  "step.velocity.title": "Sebesség",
  "step.velocity": "Az átlagsebesség a térfogatáram és a csőkeresztmetszet hányadosa.",
  "step.regime.title": "Reynolds-szám",
  "step.regime.laminar": "Legfeljebb 2300, tehát az áramlás lamináris.",
  "step.regime.transitional": "2300 és 4000 közé esik, tehát az áramlás átmeneti.",
  "step.regime.turbulent": "Legalább 4000, tehát az áramlás turbulens.",
  "step.friction.title": "Súrlódási veszteség",
  "step.friction": "A cső menti veszteség számítása: {law}.",
  "step.minorLoss.title": "Teljes veszteség",
  "step.minorLoss": "A súrlódási veszteséghez hozzáadódik a szerelvényeké.",
  "step.pressureDrop.title": "Nyomásesés",
  "step.pressureDrop": "Vízszintes csőben a veszteségmagasság ekkora nyomásesést jelent.",
  "step.pipeResistance.title": "Ellenállás",
  "step.pipeResistance":
    "Ezzel az R-rel a veszteség bármely térfogatáramnál R·Q², ahogy a szivattyús rendszer vezetékeinél megadható.",
  "step.pipeResistance.varies":
    "Ezzel az R-rel a veszteség R·Q², ahogy a szivattyús rendszer vezetékeinél megadható. Csak e térfogatáram közelében érvényes, mert a csősúrlódási tényező függ a térfogatáramtól.",
  "step.idleLinks.title": "Áramlás nélküli ágak",
  "step.idleLinks":
    "Ezeket kihagyjuk, mert le vannak zárva, visszacsapó szelepük zár, vagy nincs kapcsolatuk a hálózattal: {links}.",
  "step.linkPump.title": "{pump} jelű szivattyú",
  "step.linkPump":
    "Az adott fordulatszámmal és járókerékkel ennyi a szállítómagassága m-ben, ha Q egysége m³/s. Ezt negatív veszteségként vesszük számításba.",
  "step.lumping.title": "Cső menti fogyasztás",
  "step.lumping":
    "A cső menti w fogyasztást fele-fele arányban a két végpontra helyezzük. Az ágáram így a cső közepére érvényes.",
  "step.resistances.title": "Ellenállások",
  "step.resistances": "E csövek vesztesége Δh = R·Q·|Q|, előjele tehát az ágáraméval egyezik.",
  "step.startingLosses.title": "Veszteségek a kezdő ágáramoknál",
  "step.startingLosses":
    "Minden iterációban így számítjuk a veszteségeket. |dh/dQ| azt mutatja, milyen gyorsan nő a veszteség az ágárammal: ha Q n-edik hatványával arányos, akkor ez n·Δh/Q.",
  "step.falls.title": "A tározók szintkülönbségei",
  "step.falls":
    "Az álhurok mentén a veszteségek összegének a kezdő- és a végpont nyomásszintjének különbségét kell kiadnia.",
  "step.loopCount.title": "A hurkok száma",
  "step.loopCount":
    "Ha az ágak száma e, a csomópontoké n, a csomóponti törvény n − 1 független egyenletet ad. A többit az m huroknak kell adnia.",
  "step.loopCount.reservoirs":
    "Ha az ágak száma e, a csomópontoké n, és közülük k nyomásszintje ismert, a csomóponti törvény n − k egyenletet ad. A többit az m huroknak kell adnia. A két tározót összekötő út is huroknak számít: mentén a veszteségek összege a ΔH szintkülönbség.",
  "step.nodeMatrix.title": "A csúcsmátrix",
  "step.nodeMatrix":
    "Minden oszlop egy ág: a kezdő csomópontjánál 1, a végpontjánál −1 áll. Egy sor és az áramvektor szorzata az, amit a csomópont a csövekbe juttat: a betáplálása, vagy a fogyasztása negatív előjellel.",
  "step.loopMatrix.title": "A B hurokmátrix",
  "step.loopMatrix":
    "A legrövidebb független hurkokat választjuk. Minden oszlop egy ág: 1 áll ott, ahol iránya a hurok körüljárásával egyezik, és −1 ott, ahol ellentétes vele.",
  "step.loopMatrix.given":
    "A megadott hurkok zártak és függetlenek. Minden oszlop egy ág: 1 áll ott, ahol iránya a hurok körüljárásával egyezik, és −1 ott, ahol ellentétes vele.",
  "step.startingFlows.title": "Kezdő ágáramok",
  "step.startingFlows":
    "Bármilyen ágáramokból kiindulhatunk, ha mindenütt kielégítik a csomóponti törvényt. A korrekció az egész hurkon körbefut, így ezt nem rontja el.",
  "step.startingFlows.tree":
    "Hurok híján a csomóponti törvény minden ágáramot meghatároz, nincs mit korrigálni.",
  "step.round.title": "Korrekció: {round}. iteráció",
  "step.round.sequential":
    "A hurok mentén a veszteségek összegének nullát kellene adnia. A korrekciót úgy kapjuk, hogy az összeget elosztjuk az ágáram szerinti meredekségével. Minden hurok az előző hurokban már korrigált ágáramokból indul.",
  "step.round.simultaneous":
    "A hurok mentén a veszteségek összegének nullát kellene adnia. A korrekciót úgy kapjuk, hogy az összeget elosztjuk az ágáram szerinti meredekségével. Minden hurok ugyanazokból az ágáramokból indul, a közös ágak pedig mindegyik hurkuk korrekcióját megkapják.",
  "step.round": "Ugyanez a korrigált ágáramokkal. A legnagyobb korrekció most {largest}.",
  "step.moreRounds.title": "További iterációk",
  "step.moreRounds":
    "A következő iteráció korrekciója legfeljebb {next}. Az alábbi ágáramok {count} iteráció után adódnak, amikor a korrekciók már elhanyagolhatók.",
  "step.moreRounds.endless":
    "A korrekciók {count} iteráció után sem hanyagolhatók el, ezért az alábbi ágáramok a Newton-módszerből származnak.",
  "step.newton.title": "Az iteráció",
  "step.newton":
    "{links} ágáramot és {junctions} nyomásszintet keresünk ugyanennyi egyenletből: az ágak veszteségegyenleteiből és a csomóponti egyenletekből. Minden iterációban linearizáljuk a veszteségeket a pillanatnyi ágáramoknál, és egyszerre oldjuk meg az összes egyenletet.",
  "step.linkTable.title": "Ágáramok",
  "step.linkTable": "A negatív ágáram az ág irányításával szemben folyik.",
  "step.firstRows.title": "Nagy hálózat",
  "step.firstRows":
    "A táblázatok az első {count} ágat és csomópontot sorolják fel. A többire koppintson a rajzon, vagy exportálja a hálózatot EPANET-fájlba, amely minden eredményével együtt nyílik meg.",
  "step.walk.title": "Nyomásszintek",
  "step.walk":
    "Egy ismert nyomásszintű csomópontból indulva bejárjuk az ágakat, és sorra levonjuk a veszteségüket.",
  "step.nodeTable.title": "A csomópontok",
  "step.nodeTable":
    "A nyomásmagasság a nyomásszint és a geodetikus magasság különbsége. A negatív kiáramlás betáplálást jelent.",
  "step.nodeTable.relative":
    "A negatív kiáramlás betáplálást jelent. Ismert nyomásszint híján a szintek viszonylagosak.",
  "step.nodeBalance.title": "A csomóponti törvény",
  "step.nodeBalance": "Minden csomópontban az érkező és a távozó ágáramok különbsége a fogyasztás.",
  "step.closingLinks.title": "Nyomásszintek más úton",
  "step.closingLinks":
    "Ezeket az ágakat a bejárás nem érintette. Mindegyik a már kiszámított nyomásszintre vezet, tehát a huroktörvény minden hurokban teljesül.",
  "step.againstNewton.title": "Összevetés a Newton-módszerrel",
  "step.againstNewton":
    "Az összes egyenlet egyidejű megoldása ugyanezeket az ágáramokat adja: az eltérés legfeljebb {difference}.",
  "step.summary.title": "Nagy hálózat",
  "step.summary":
    "A hálózatban {count} cső van, ezért csak a kért csövek poligonja jelenik meg. Jelöljön ki egy csövet a rajzon, ha látni szeretné a lépéseit.",
  "step.branchFlows.title": "Térfogatáramok",
  "step.branchFlows":
    "Sugaras hálózatban minden cső a mögötte lévő fogyasztások összegét szállítja, bármekkora is az átmérője.",
  "step.branchFlows.heads":
    "Sugaras hálózatban minden cső a mögötte lévő fogyasztások összegét szállítja, bármekkora is az átmérője. A csomópont szükséges nyomásszintje a geodetikus magasság és a legkisebb megengedett nyomásmagasság összege.",
  "step.polygon.title": "Költségpoligon: {pipe} jelű cső",
  "step.polygon":
    "Térfogatárama {flow}. Minden mérethez tartozik egy veszteség és egy költség; ezeket alább az első sorra számítjuk ki. A két méretből álló cső a két pontot összekötő egyenesre esik.",
  "step.polygon.passedOver":
    "Térfogatárama {flow}. Minden mérethez tartozik egy veszteség és egy költség; ezeket alább az első sorra számítjuk ki. A két méretből álló cső a két pontot összekötő egyenesre esik. Ezek a méretek nincsenek rajta a konvex poligonon, ezért kihagyjuk őket, hiszen más méretekkel ugyanaz olcsóbban elérhető: {sizes}.",
  "step.polygon.limited":
    "Térfogatárama {flow}. Minden mérethez tartozik egy veszteség és egy költség; ezeket alább az első sorra számítjuk ki. A két méretből álló cső a két pontot összekötő egyenesre esik. A sebességhatárokon kívül eső méretek kimaradnak.",
  "step.polygon.limited.passedOver":
    "Térfogatárama {flow}. Minden mérethez tartozik egy veszteség és egy költség; ezeket alább az első sorra számítjuk ki. A két méretből álló cső a két pontot összekötő egyenesre esik. A sebességhatárokon kívül eső méretek kimaradnak. Ezek a méretek nincsenek rajta a konvex poligonon, ezért kihagyjuk őket, hiszen más méretekkel ugyanaz olcsóbban elérhető: {sizes}.",
  "step.polygon.existing":
    "Meglévő cső, átmérője nem változik. Költsége nincs, vesztesége {flow} térfogatáramnál adott.",
  "step.inSeries.title": "Soros kapcsolás: {pipe} jelű cső és minden, ami {node} után van",
  "step.inSeries":
    "Soros kapcsolásban a veszteségek is, a költségek is összeadódnak. A legnagyobb átmérőkből indulva a veszteség minden további méterét oda tesszük, ahol a legtöbbet takarít meg, így a két poligon oldalai meredekségük sorrendjében követik egymást.",
  "step.inParallel.title": "Párhuzamos kapcsolás: {node} jelű csomópont",
  "step.inParallel":
    "Az ezekkel a csövekkel kezdődő ágak közös nyomásszintről indulnak: {pipes}. Poligonjaik minden töréspontjánál összeadjuk valamennyi ág költségét.",
  "step.readOff.title": "A legkisebb költség",
  "step.readOff":
    "Az egész hálózat poligonján {head} e két töréspont közé esik: {from}. és {to}. pont.",
  "step.readOff.beyond":
    "A nyomás minden csőben elég a legolcsóbb mérethez is, így a költséget a poligon utolsó töréspontja adja.",
  "step.traceBack.title": "Visszafelé: {pipe} jelű cső",
  "step.traceBack":
    "A cső elején {head} áll rendelkezésre, ami a poligon töréspontjára esik: az átmérő végig {wider}, a veszteség {loss}.",
  "step.traceBack.split":
    "A cső elején {head} áll rendelkezésre, ebből {loss} jut erre a csőre. Ez {wider} (a) és {narrower} (b) átmérő vesztesége közé esik, ezért a cső e kettőből épül.",
  "step.design.title": "A csövek",
  "step.design": "A cső nagyobb átmérőjű része kerül előre.",
  "step.paths.title": "Az útvonalak ellenőrzése",
  "step.paths":
    "Egyik útvonal vesztesége sem lépheti túl a megengedettet. A határhoz legközelebbi útvonal végpontja {node}, tartaléka {spare}.",
  "step.paths.heads":
    "Egyik csomópont nyomásszintje sem lehet kisebb a szükségesnél. A határhoz legközelebbi csomópont {node}, tartaléka {spare}.",
  "step.bill.title": "Csőkimutatás",
  "step.bill": "Ezeket a hosszakat kell beszerezni.",
  "step.wholePipes.title": "Az osztatlan csövek többletköltsége",
  "step.wholePipes":
    "Egy csőszakasz rendszerint végig azonos átmérővel épül. Az ilyen változatok közül ez a legolcsóbb.",
  "step.wholePipes.bounded":
    "Egy csőszakasz rendszerint végig azonos átmérővel épül. A talált ilyen változatok közül ez a legolcsóbb, és bármelyik költsége legalább {bound}.",
  "step.annuity.title": "A beruházás egy évre eső hányada",
  "step.annuity":
    "Ezt a hányadot N éven át évente megfizetve a beruházást i kamatlábbal törlesztjük.",
  "step.pumpingPower.title": "Teljesítmény {diameter} átmérővel",
  "step.pumpingPower":
    "Minden mérettel ugyanígy számolunk; itt a legjobbat mutatjuk be. A veszteség számítása: {law}.",
  "step.yearlyCost.title": "Évi költség {diameter} átmérővel",
  "step.yearlyCost":
    "A cső méterenkénti költsége b. A szivattyú évente t órát üzemel, egy kilowattóra ára e.",
  "step.allSizes.title": "Az összes méret",
  "step.allSizes":
    "A nagyobb átmérőjű csövet drágább megépíteni, de olcsóbb üzemeltetni. Az összköltség {diameter} átmérőnél a legkisebb.",
  "plot.heads": "A szivattyú és a rendszer jelleggörbéje",
  "plot.efficiency": "Hatásfok",
  "plot.affinity": "Az affinitási parabola",
  "plot.npshByFlow": "NPSH a térfogatáram függvényében",
  "plot.npshByLift": "NPSH a szívómagasság függvényében",
  "plot.headBySpeed": "A holtpontban maradó magasság; szívómagasság: {lift}",
  "plot.suctionByAngle": "A hengerben szíváskor, {speed} mellett",
  "plot.deliveryByAngle": "Szállítás egy fordulat alatt, {speed} mellett",
  "plot.moody": "Moody-diagram",
  "plot.lossByFlow": "Veszteség a térfogatáram függvényében",
  "plot.convergence": "Konvergencia",
  "plot.profile": "Hossz-szelvény: {from} – {to}",
  "plot.polygon": "Poligon: {pipe} jelű cső",
  "plot.inSeries": "Poligon: {pipe} jelű csőtől kezdve",
  "plot.inParallel": "Poligon {node} után",
  "plot.finalPolygon": "Az egész hálózat legkisebb költsége",
  "plot.yearlyCost": "Évi költség az átmérő függvényében",
  "stage.pump": "Szivattyú",
  "stage.pumps": "Szivattyúk",
  "stage.pumpSum": "Eredőjük",
  "stage.lines": "Vezetékek",
  "stage.lineSum": "Eredőjük",
  "stage.system": "Rendszer",
  "stage.points": "Munkapont",
  "series.pump": "Szivattyú {pump}",
  "series.rated": "{pump}, eredeti",
  "series.given": "{pump} pontjai",
  "series.inSeries": "Sorosan",
  "series.inParallel": "Párhuzamosan",
  "series.line": "{line}",
  "series.loss": "Veszteség: {line}",
  "series.system": "Rendszer",
  "series.system.minimum": "Max. emelés",
  "series.system.maximum": "Min. emelés",
  "series.drawn": "Elvételek",
  "series.affinity": "Hasonló pontok",
  "series.affinity.first": "1. gép más fordulaton",
  "series.affinity.second": "2. gép más fordulaton",
  "series.available": "Meglévő",
  "series.required": "Szükséges",
  "series.withMargin": "Tartalékkal",
  "series.plain": "Légüst nélkül",
  "series.withVessel": "Légüsttel",
  "series.delivery": "Szállítás",
  "series.mean": "Átlag",
  "series.laminar": "Lamináris",
  "series.smooth": "Sima",
  "series.roughness": "k/D = {ratio}",
  "series.thisPipe": "Ez a cső",
  "marker.cavitation": "Kavitáció kezdete",
  "marker.thisFlow": "Adott Q",
  "marker.node": "{id}",
  "series.ground": "Terep",
  "series.largest": "Legnagyobb",
  "series.corners": "Töréspontok",
  "series.passedOver": "Kihagyva",
  "series.beyond": "{node} után",
  "series.through": "{pipe} felé",
  "series.leastCost": "Min. költség",
  "series.catalogue": "Katalógusméretek",
  "marker.split": "Osztott csövek",
  "marker.whole": "Osztatlan csövek",
  "marker.leastHead": "Még éppen elég",
  "marker.bestSize": "Legjobb méret",
  "marker.operating": "Munkapont",
  "marker.operating.minimum": "Legkisebb Q",
  "marker.operating.maximum": "Legnagyobb Q",
  "marker.unstable": "Labilis",
  "plot.buildUp": "Lépésenként",
  "plot.curve": "Görbe",
  "plot.readOut": "Értékek a mutatónál",
  "plot.download": "Letöltés: {format}",
  "schematic.flows": "Térfogatáramok ({unit})",
  "schematic.greatestFlows": "Térfogatáramok ({unit}) a legkisebb emelésnél",
  "schematic.shut": "{id} (zárva)",
  "schematic.absolute": "{pressure} absz.",
  "page.tagline": "Szivattyú- és csőszámítások levezetéssel",
  "page.lead":
    "Írja be a feladatot úgy, ahogy a tankönyvben áll, és megkapja az eredményt, az ábrát és minden lépést. A számítás az Ön eszközén fut.",
  "page.allCalculators": "Összes kalkulátor",
  "page.darkTheme": "Sötét téma",
  "page.language": "Nyelv",
  "page.notLoaded":
    "Ez a rész nem töltődött be. Ellenőrizze a kapcsolatot, és töltse újra az oldalt: az adatai megmaradnak.",
  "offline.ready": "A Headwork ezen az eszközön már internet nélkül is működik.",
  "offline.update": "Új verzió érhető el.",
  "offline.reload": "Frissítés",
  "offline.otherTabs":
    "Előbb zárja be a Headwork többi lapját, hogy egyik se veszítse el a verzióját.",
  "offline.single": "A Headwork egyetlen fájlban, lemezre vagy pendrive-ra",
  "page.examples": "Példák",
  "page.chooseExample": "Példa megnyitása…",
  "page.blank": "Kezdés üres űrlappal",
  "page.undo": "Vissza",
  "page.redo": "Újra",
  "page.share": "Megosztás",
  "page.copy": "Másolás táblázatba",
  "page.copied": "Másolva",
  "page.copyTable": "Másolás táblázatba: {title}",
  "page.linkCopied": "Link másolva",
  "page.link": "A feladat linkje",
  "page.brokenLink": "Ez a link nem tartalmaz megnyitható feladatot",
  "page.loading": "A megoldó betöltése…",
  "page.solverFailed": "A megoldó nem tudott lefutni. Az adatai megmaradtak.",
  "page.retry": "Próbálja újra",
  "page.answer": "Eredmény",
  "page.noAnswer": "A feladatnak nincs megoldása.",
  "page.outOfDate": "Elavult.",
  "page.incomplete": "Egy adat javításra vár.",
  "page.showField": "A javítandó adathoz",
  "page.showWhy": "Miért?",
  "page.jumpTo": "Ugrás",
  "page.inputs": "Adatok",
  "page.figures": "Ábra",
  "page.steps": "Lépések",
  "page.warnings": "Figyelmeztetés ({count})",
  "page.error": "Hiba.",
  "page.toDo": "Teendő.",
  "page.warning": "Figyelem!",
  "page.removeIt": "Törlés",
  "page.schematic": "Vázlat",
  "page.solution": "Kidolgozott megoldás",
  "page.digits":
    "Az eredményeket csak a kiíráshoz kerekítjük. Ahol a helyes eredményhez több számjegy kell, ott több szerepel.",
  "form.hint":
    "A számokat mértékegységgel vagy anélkül is beírhatja. A „Keres” gombbal egy adatot ismeretlenné tehet.",
  "form.find": "Keres",
  "form.findName": "Keresés: {name}",
  "form.soThat": "úgy, hogy",
  "form.chooseResult": "Válasszon eredményt…",
  "form.aimsLater": "Töltse ki a többi adatot, és itt megjelennek az eredmények.",
  "form.fittingCount": "{name} (db)",
  "form.is": "értéke legyen",
  "form.unitOf": "{name} egysége",
  "form.unitFor": "[{symbol}]",
  "form.fraction": "hányad",
  "form.readAs": "„{written}” értelmezése: {reading}.",
  "form.resultUnits": "Az eredmények egységei",
  "form.liquid": "Folyadék és gravitáció",
  "form.remove": "{name} törlése",
  "form.cell": "{name}, {row}. sor",
  "form.row": "{row}. sor",
  "form.removeRow": "{row}. sor törlése",
  "form.addPoint": "Új pont",
  "form.pasteHint": "vagy illesszen táblázatot bármely cellába.",
  "form.fit.automatic": "Automatikus",
  "form.fit.parabola": "Parabola: H₀ − c·Q²",
  "form.fit.throughOrigin": "Parabola az origón át",
  "form.fit.quadratic": "Teljes másodfokú",
  "form.fit.segments": "Egyenes szakaszok",
  "form.friction": "Súrlódás",
  "form.friction.frictionFactor": "Állandó λ",
  "form.friction.roughness": "Colebrook",
  "form.friction.blasius": "Blasius (sima)",
  "form.friction.hazenWilliams": "Hazen–Williams",
  "form.friction.manning": "Manning",
  "form.pump": "Szivattyú",
  "form.addPump": "Új szivattyú",
  "form.parallel": "Párhuzamos",
  "form.series": "Soros",
  "form.trim": "Leesztergálás",
  "form.orRatio": "vagy arányként",
  "form.line": "Vezeték",
  "form.lineStem": "vezeték",
  "form.addLine": "Új vezeték",
  "form.suctionHint":
    "A szívócsövet első, csomópontban végződő vezetékként adja meg: vesztesége a szivattyú bármelyik oldalán ugyanannyi.",
  "form.emptyCells": "Töltse ki az üres cellákat, vagy törölje a sorukat.",
  "form.atPumps": "a szivattyúknál",
  "form.afterLine": "{id} után",
  "form.givenBy": "Megadás",
  "form.pipe": "Cső",
  "form.endsIn": "Vége",
  "form.tank": "Tartály",
  "form.junction": "Csomópont",
  "form.throttleAndDrawOff": "Fojtás és elvétel",
  "form.level.min": "{name}, min.",
  "form.level.max": "{name}, max.",
  "form.levelVaries": "Változó tartályszint",
  "form.sourceLevelVaries": "Változó szívóoldali szint",
  "form.liquidHint": "A hőmérsékletből a víz jellemzői adódnak. Más folyadék jellemzőit írja be.",
  "form.material": "Anyag",
  "form.pickMaterial": "Táblázatból…",
  "form.addFitting": "Új szerelvény…",
  "form.tableSource":
    "Az anyagok (új cső) és a szerelvények adatai az EPANET 2.2 kézikönyvéből valók.",
  "form.solveFor": "Keresett",
  "form.loss": "Veszteség",
  "form.useResistance": "Ellenállás átvitele szivattyús rendszerbe",
  "form.source": "Szívótér",
  "form.open": "Nyitott",
  "form.gauge": "Túlnyomás",
  "form.absolute": "Abszolút",
  "form.air": "Légnyomás",
  "form.liftHint": "A szívócsonk magassága a felszín felett; negatív, ha alatta van.",
  "form.duty": "Üzem",
  "form.liftOrSpeed":
    "A legnagyobb fordulatszámhoz adja meg a szívómagasságot, a legnagyobb szívómagassághoz a fordulatszámot, vagy adja meg mindkettőt.",
  "form.single": "Egyszeres",
  "form.double": "Kettős",
  "form.none": "Nincs",
  "form.compare": "Van",
  "form.vesselHint":
    "A veszteség a légüstig tartó cső λ·l₁/d + Σζ értéke. Ha üresen hagyja, a cső súrlódási adataiból adódik.",
  "form.similar": "Hasonló",
  "form.trimmed": "Esztergált",
  "form.similarHint":
    "Egy szivattyú két fordulatszámon, vagy két azonos alakú szivattyú: Q ∝ n·D³.",
  "form.trimHint": "Ugyanaz a ház, leesztergált járókerékkel: Q ∝ n·D.",
  "form.twoPumps": "A két szivattyú",
  "form.swap": "1 és 2 cseréje",
  "form.fillKnown":
    "Írja be, amit ismer. Ami ebből következik, megjelenik az üres mezőkben. A „kétszer olyan gyors” vagy a „10 %-kal kisebb” lent arányként adható meg: 2, illetve 0,9.",
  "form.ratios": "Arányok: 2. / 1. szivattyú",
  "form.kind": "Típus",
  "form.more": "Állapot, kezdő ágáram stb.",
  "form.demandHint": "A negatív fogyasztás betáplálás.",
  "form.one.nodes": "Csomópont",
  "form.one.pipes": "Cső",
  "form.one.pumps": "Szivattyú",
  "form.removeFrom": "Sor törlése: {name}",
  "form.friction.resistance": "Adott ellenállás, R·Q²",
  "form.friction.exponent": "Ellenállás és kitevő, R·Qⁿ",
  "form.friction.mixed": "Csövenként más",
  "form.sequential": "Hurkonként",
  "form.simultaneous": "Egyszerre",
  "form.loopsFound": "A hurkokat és az üresen hagyott kezdő ágáramokat a program határozza meg.",
  "form.ownLoops": "Saját hurkok megadása",
  "form.findLoops": "Hurkok újrakeresése",
  "form.nodesHint": "Az ismert szintű csomópont tározó. A negatív fogyasztás betáplálás.",
  "form.loopsHint":
    "A csöveket a nevükkel sorolja fel, például 1, 4, 5. A cső akkor egyező irányú, ha a hurok a kezdetétől a vége felé halad rajta.",
  "form.addLoop": "Új hurok",
  "heading.nodes.head": "Ismert szint",
  "heading.pipes.frictionFactor": "λ",
  "heading.pipes.demand": "Cső menti fogy.",
  "status.open": "Nyitva",
  "status.check-valve": "Visszacsapó",
  "status.closed": "Zárva",
  "tool.select": "Kijelölés",
  "tool.select.hint": "Koppintson egy elemre, vagy húzza el.",
  "tool.reservoir": "Tározó",
  "tool.source": "Táppont",
  "tool.source.hint": "Koppintson a táppontra, újhoz pedig üres helyre.",
  "tool.reservoir.hint": "Új tározóhoz koppintson üres helyre.",
  "tool.node": "Csomópont",
  "tool.node.hint": "Új csomóponthoz koppintson üres helyre.",
  "tool.pipe": "Cső",
  "tool.pipe.hint": "Koppintson a cső kezdő csomópontjára.",
  "tool.pump": "Szivattyú",
  "tool.pump.hint": "Koppintson a szívóoldali csomópontra.",
  "tool.profile": "Szelvény",
  "tool.profile.hint": "Koppintson sorban az útvonal csomópontjaira.",
  "board.editor": "Hálózatszerkesztő",
  "board.name": "A hálózat rajza",
  "board.tools": "Eszközök",
  "board.fit": "Teljes",
  "board.zoomIn": "Nagyítás",
  "board.zoomOut": "Kicsinyítés",
  "board.begin": "Válassza a „Tározó” vagy a „Csomópont” eszközt, és koppintson alább.",
  "board.begin.sizing": "Válassza a „Táppont” vagy a „Csomópont” eszközt, és koppintson alább.",
  "board.edit": "Szerkesztés: {name} ↓",
  "board.sizes": "A legolcsóbb változat átmérői, az áramlás irányában sorolva",
  "board.otherEnd": "Kezdőpont: {id}. Koppintson a másik végpontra.",
  "board.keys":
    "A nyilak a kurzort mozgatják, Shifttel az alatta lévő csomópontot is. A Page Up és a Page Down elemről elemre ugrik. Az Enter koppint, a Delete töröl, a + és a − nagyít, illetve kicsinyít. Eszközök: {tools}.",
  "board.added": "Hozzáadva: {name}.",
  "board.empty": "Üres hely: {x}; {y}",
  "board.flows": "Ágáramok ({unit}); ↗ ki, ↙ be; ▽ ismert szint",
  "player.name": "Cross-módszer lépésenként",
  "player.start": "Léptetés",
  "player.finish": "Az eredményhez",
  "player.answer": "Az eredmény",
  "player.roundBack": "Előző iteráció",
  "player.loopBack": "Előző hurok",
  "player.loopOn": "Következő hurok",
  "player.roundOn": "Következő iteráció",
  "table.add.nodes": "Új csomópont",
  "table.add.pipes": "Új cső",
  "table.add.catalogue": "Új méret",
  "table.open.catalogue": "Katalógus CSV-ből",
  "form.costPerMetre": "Méterenkénti ár",
  "form.limit": "Korlát",
  "form.byLoss": "Veszteség",
  "form.byHead": "Nyomások",
  "form.velocities": "Sebességhatárok",
  "form.noDemand":
    "Még egyik csomópontnak sincs fogyasztása, így nincs áramlás. Adja meg az egyes fogyasztók vízigényét.",
  "form.existingHint": "Átmérőt csak meglévő csőhöz adjon meg.",
  "form.showSteps": "A cső lépései",
  "form.hideSteps": "Lépések elrejtése",
  "form.design": "A terv",
  "form.bill": "Csőkimutatás (CSV)",
  "form.openDesign.split": "Osztott változat megnyitása hálózatként",
  "form.openDesign.whole": "Osztatlan változat megnyitása hálózatként",
  "form.dragHint": "Húzza a fekete pontot a poligonon, vagy használja a csúszkát.",
  "form.running": "Üzem és finanszírozás",
  "table.open.nodes": "Csomópontok CSV-ből",
  "table.open.pipes": "Csövek CSV-ből",
  "table.paste.nodes": "Illessze ide a csomópontok táblázatát",
  "table.paste.pipes": "Illessze ide a csövek táblázatát",
  "table.more": "További sorok (még {count})",
  "table.tooLarge": "A táblázat túl nagy: legfeljebb 5 MB szöveg olvasható be.",
  "table.unclear":
    "Nem egyértelmű, melyik oszlop mit tartalmaz, ezért semmi sem változott. Tegyen a táblázat fölé fejlécsort, például: {headings}.",
  "table.ignored": "Ezek az oszlopok nem ismerhetők fel, ezért kimaradtak: {columns}.",
  "table.tooLong":
    "Ez jóval több szöveg, mint amennyi egy görbéhez kell. Csak a pontok celláit másolja ki.",
  "table.columns":
    "A beillesztett táblázatban {count} számoszlop van, és nem egyértelmű, melyik kell. Csak kettőt illesszen be, vagy lássa el őket „Q” és „{symbol}” fejléccel.",
  "kind.pump-system": "Szivattyús rendszer",
  "kind.pump-system.summary":
    "Szivattyú és csővezeték együtt: munkapont, soros és párhuzamos kapcsolás, elágazások, fordulatszám és leesztergálás.",
  "example.pump-one-line": "Egy szivattyú, egy vezeték",
  "example.pump-one-line.statement":
    "Egy szivattyú a fővezetéken át tartályba emeli a vizet. Mekkora térfogatáram és szállítómagasság áll be?",
  "example.pump-find-tap": "A megcsapoló vezeték ellenállása",
  "example.pump-find-tap.statement":
    "A fővezeték mellett megnyitunk egy megcsapoló vezetéket. Mekkora legyen az ellenállása, hogy a fővezetékben adott térfogatáram maradjon?",
  "example.pump-level-range": "Telő és ürülő tartályok",
  "example.pump-level-range.statement":
    "Mindkét tartály szintje ingadozik. Milyen határok között változik a szivattyú térfogatárama?",
  "example.pump-draw-offs": "Elvételek a vezeték mentén",
  "example.pump-draw-offs.statement":
    "A felső tartály felé vezető úton két fogyasztó állandó térfogatáramot vesz el. Milyen határok között változik a szivattyú térfogatárama?",
  "example.pump-from-points": "Jelleggörbe két pontból",
  "example.pump-from-points.statement":
    "A katalógus a jelleggörbének csak két pontját közli. Hol lesz a szivattyú munkapontja ezen a fővezetéken?",
  "example.pump-find-speed": "Fordulatszám adott térfogatáramhoz",
  "example.pump-find-speed.statement":
    "A szivattyú többet szállít a szükségesnél. Mekkorára kell csökkenteni a fordulatszámát?",
  "example.pump-too-weak": "Túl lassú szivattyú",
  "example.pump-too-weak.statement":
    "A szivattyú lassabb motort kap, és már nem tud feljuttatni vizet a tartályba. A fordulatszám csúszkájával keresse meg, hol indul meg az áramlás.",
  "example.pump-parallel": "Két szivattyú párhuzamosan",
  "example.pump-parallel.statement":
    "Az első mellett elindítunk egy ugyanolyan szivattyút. Mennyivel nő a térfogatáram?",
  "example.pump-series": "Két szivattyú sorosan",
  "example.pump-series.statement":
    "Egy szivattyúnak túl magasan van a tartály. Mennyit szállít kettő, egymás után kapcsolva?",
  "example.pump-weak-partner": "Gyenge társ",
  "example.pump-weak-partner.statement":
    "Egy nagyobb szivattyúval párhuzamosan kapcsolunk egy kisebbet. Segít ez?",
  "example.pump-two-tanks": "Valódi csövek két tartályhoz",
  "example.pump-two-tanks.statement":
    "Egy csökkentett fordulatszámú szivattyú táplálta gerinc az alsó és a felső tartály felé ágazik el. Telik vagy ürül a felső, és mekkora teljesítményt vesz fel a szivattyú?",
  "example.pump-humped": "Visszahajló jelleggörbe",
  "example.pump-humped.statement":
    "E szivattyú jelleggörbéje előbb emelkedik, majd csökken, és kétszer metszi a rendszerét. Melyik pontban marad meg a szivattyú?",
  "kind.similarity": "Hasonlósági törvények",
  "kind.similarity.summary":
    "Térfogatáram, szállítómagasság és teljesítmény átszámítása más fordulatszámra, más méretre vagy leesztergált járókerékre.",
  "example.similarity-speed": "Térfogatáram más fordulatszámon",
  "example.similarity-speed.statement":
    "A szivattyú más fordulatszámú motort kap. Mennyit szállít a hasonló pontban?",
  "example.similarity-trim": "Szállítómagasság leesztergálás után",
  "example.similarity-trim.statement":
    "A járókereket leesztergáljuk. Mekkora szállítómagasság marad?",
  "example.similarity-find-speed": "Fordulatszám adott szállítómagassághoz",
  "example.similarity-find-speed.statement":
    "Egy azonos alakú, de kisebb szivattyúnak nagyobb szállítómagasságot kell adnia. Mekkora legyen a fordulatszáma?",
  "example.similarity-size": "Nagyobb szivattyú térfogatárama",
  "example.similarity-size.statement":
    "A második szivattyú nagyobb, de lassabb az elsőnél, amelynek térfogatárama ismert. A másik értelmezéshez cserélje fel a kettőt.",
  "example.similarity-size-reverse": "Kisebb szivattyú térfogatárama",
  "example.similarity-size-reverse.statement":
    "A nagyobb, lassabb szivattyú térfogatáramát ismerjük. Mennyit szállít a másik?",
  "example.similarity-head": "Szállítómagasság más fordulatszámon",
  "example.similarity-head.statement":
    "A szállítómagasságot két fordulatszám közül a kisebbiken ismerjük. Mekkora a nagyobbikon? A másik értelmezéshez cserélje fel a kettőt.",
  "example.similarity-power": "Teljesítmény más fordulatszámon",
  "example.similarity-power.statement":
    "Egy nagy szivattyú fordulatszámát csökkentjük. Mekkora lesz a térfogatárama, a szállítómagassága és a tengelyteljesítménye?",
  "kind.pipe-loss": "Csőveszteség",
  "kind.pipe-loss.summary":
    "Veszteség, térfogatáram vagy átmérő a másik kettőből, a Moody-diagramon is ábrázolva.",
  "example.pipe-loss-steel": "Acélcső vesztesége",
  "example.pipe-loss-steel.statement":
    "Víz áramlik egy acélcsőben, amelyben néhány szerelvény is van. Mekkora a veszteségmagasság?",
  "example.pipe-loss-flow": "Gravitációs áramlás",
  "example.pipe-loss-flow.statement":
    "Két tározót öntöttvas fővezeték köt össze. Mekkora térfogatáramot hoz létre a szintkülönbségük?",
  "example.pipe-loss-diameter": "Átmérő adott veszteséghez",
  "example.pipe-loss-diameter.statement":
    "Egy fővezetéknek adott térfogatáramot kell szállítania legfeljebb adott veszteséggel. Mekkora legyen az átmérője?",
  "example.pipe-loss-oil": "Olaj lamináris áramlása",
  "example.pipe-loss-oil.statement":
    "Nagy viszkozitású olaj áramlik lassan egy szűk csőben. Számít-e az érdesség?",
  "kind.npsh": "NPSH és kavitáció",
  "kind.npsh.summary":
    "A rendelkezésre álló és a szükséges NPSH, a legnagyobb szívómagasság és a kavitáció kezdete.",
  "example.npsh-hot-water": "Meleg víz a hegyekben",
  "example.npsh-hot-water.statement":
    "Egy szivattyú nyitott medencéből szív meleg vizet, jóval a tengerszint felett. Milyen magasra helyezhető, és mennyit szállíthat?",
  "example.npsh-pressurised-tank": "Túlnyomásos tartály",
  "example.npsh-pressurised-tank.statement":
    "A szivattyú magasan egy zárt, túlnyomásos tartály felett áll. Mekkora a rendelkezésre álló NPSH? Az adatok forrása: Crane TP-410, 7.32. példa.",
  "example.npsh-flooded": "Forráspont közeli víz",
  "example.npsh-flooded.statement":
    "Forró kondenzvíz folyik a tartálya alatt álló szivattyúhoz. Elég mélyen van-e a szivattyú?",
  "kind.piston-pump": "Dugattyús szivattyú szívása",
  "kind.piston-pump.summary":
    "A legnagyobb fordulatszám vagy szívómagasság, amelynél a folyadék még nem szakad el a dugattyútól; légüst nélkül és légüsttel.",
  "example.piston-air-vessel": "Mit nyerünk a légüsttel?",
  "example.piston-air-vessel.statement":
    "Egy kettős működésű szivattyú kútból szív hideg vizet. Milyen gyorsan járhat, és mennyivel gyorsabban, ha légüstöt építünk a közelébe?",
  "example.piston-highest-lift": "A legnagyobb szívómagasság",
  "example.piston-highest-lift.statement":
    "Egy egyszeres működésű szivattyú állandó fordulatszámon jár. Milyen magasan állhat a vízszint felett?",
  "kind.network": "Hurkolt hálózat",
  "kind.network.summary":
    "Rajzoljon hálózatot, oldja meg, és kövesse végig a Cross-módszert hurokról hurokra.",
  "kind.sizing": "Gazdaságos hálózatméretezés",
  "kind.sizing.summary": "Sugaras hálózat legolcsóbb átmérői, az összes költségpoligon ábrájával.",
  "example.sizing-four-pipes": "Négy cső",
  "example.sizing-four-pipes.statement":
    "Egy táppont három fogyasztót lát el, és a veszteség egyik útvonalon sem lehet több 7 m-nél. A katalógus mely méreteivel a legkisebb a költség?",
  "example.sizing-hillside": "Falu a domboldalon",
  "example.sizing-hillside.statement":
    "Minden házhoz 20 m nyomásmagasság kell. A régi fővezeték megmarad, az új csövekben pedig a sebesség legfeljebb 2 m/s lehet.",
  "example.sizing-impossible": "Túl kevés a nyomás",
  "example.sizing-impossible.statement":
    "Ismét a négy cső, de csak 1 m a megengedett veszteség. Mennyi kellene a legnagyobb átmérőkkel?",
  "kind.economic-diameter": "Gazdaságos csőátmérő",
  "kind.economic-diameter.summary":
    "A nyomóvezetéknek az az átmérője, amelynél a cső és az energia együttes költsége a legkisebb.",
  "example.economic-main": "Nyomóvezeték",
  "example.economic-main.statement":
    "Egy szivattyú évi 5000 órán át 60 l/s vizet emel 30 m magasra, 2 km hosszú csövön. Melyik méret a legolcsóbb 30 év alatt?",
  "example.network-cross-table": "Cross-módszer, adott hurkokkal",
  "example.network-cross-table.statement":
    "Két betáplálás négy fogyasztót lát el három hurkon át. A hurkok és a kezdő ágáramok adottak; korrigálja az ágáramokat, amíg be nem állnak.",
  "example.network-cross-unaided": "Cross-módszer, segítség nélkül",
  "example.network-cross-unaided.statement":
    "A háromhurkos hálózatból csak a csövek és a fogyasztások adottak. A rajzot, a hurkokat és a kezdő ágáramokat a program állítja elő.",
  "example.network-three-loops": "Newton-módszer",
  "example.network-three-loops.statement":
    "A háromhurkos hálózat, az összes egyenlet egyidejű megoldásával.",
  "example.network-three-reservoirs": "Három tározó",
  "example.network-three-reservoirs.statement":
    "Három tározó vezetéke egy csomópontban találkozik. Telik vagy ürül a középső?",
  "example.network-pumped": "Szivattyú és víztorony",
  "example.network-pumped.statement":
    "Egy kútszivattyú lejtőn fekvő falut lát el, amelynek túlsó végén víztorony áll. Hol a legkisebb a nyomás?",
  "example.network-power-law": "Csak a térfogatáramok ismertek",
  "example.network-power-law.statement":
    "Egyetlen nyomásszint sem ismert, a csöveket ellenállásuk és kitevőjük adja meg. Hogyan oszlik meg a betáplált víz?",
  "status.active": "Szabályoz",
  "tool.junction": "Csomópont",
  "tool.junction.hint": "Új csomóponthoz koppintson üres helyre.",
  "tool.tank": "Tartály",
  "tool.tank.hint": "Új tartályhoz koppintson üres helyre.",
  "tool.valve": "Szelep",
  "tool.valve.hint": "Koppintson a szelep előtti csomópontra.",
  "file.open": "Fájl megnyitása",
  "file.invitation": "EPANET .inp fájl vagy Headwork-dokumentum. Bármelyik oldalra rá is húzhatja.",
  "file.drop": "A megnyitáshoz engedje el a fájlt",
  "file.dismiss": "Bezárás",
  "file.tooLarge": "A fájl túl nagy: legfeljebb {size} MB nyitható meg.",
  "file.encoding": "Kódolás",
  "file.encodingGuessed": "Ez csak feltevés. Ha a nevek hibásak, válasszon másikat.",
  "file.unreadable": "Ez nem olvasható be. Ellenőrizze, hogy fájl-e, nem pedig mappa.",
  "file.noProblem": "Ez nem érvényes JSON, vagy a „kind” értéke egyik kalkulátort sem jelöli.",
  "file.export": "Export (.inp)",
  "file.name": "hálózat",
  "file.more": "…és még {count}.",
  "file.notExported": "A hálózat csak ennek javítása után exportálható:",
  "file.exportedAsItStands":
    "A fájl a jelenlegi állapotában készült el. Nem volt ellenőrizhető, vagy még hibás, így az EPANET elutasíthatja.",
  "file.exportedWithWarnings": "Az exportálás kész. Vegye figyelembe:",
  "kind.epanet": "EPANET-hálózat",
  "kind.epanet.summary":
    "Nyissa meg egy település .inp fájlját, szerkessze a térképen, és kövesse a tartályok és a szivattyúk napi üzemét.",
  "example.epanet-town": "Egy kisváros napja",
  "example.epanet-town.statement":
    "Egy szivattyú kútból látja el a várost és a víztornyát, a mélyen fekvő negyedet pedig szelep védi. A szivattyút a torony vízszintje indítja és állítja le. Mikor és hol a legkisebb a nyomás?",
  "map.scope":
    "A Headwork a hidraulikát számítja, a vízminőséget és az energiaköltséget nem: ezek szakaszai megmaradnak a fájlban, de nem használja őket.",
  "map.begin": "Válassza a „Tározó” vagy a „Csomópont” eszközt, és koppintson alább.",
  "map.layingOut": "A koordináta nélküli csomópontok elrendezése…",
  "map.solving": "Számítás…",
  "map.noResults": "Még nincs eredmény.",
  "map.unsolved": "Teendők a számítás előtt",
  "map.leastPressure": "Legkisebb nyomás",
  "map.greatestVelocity": "Legnagyobb sebesség",
  "map.atTime": "{what} ({time})",
  "map.extreme.period": "Teljes időszak: {figure}",
  "map.extreme.soFar": "Eddig: {figure}",
  "map.level": "Vízszint",
  "map.netInflow": "Nettó beáramlás",
  "map.flag.error": "Hibás elemek: {count}",
  "map.flag.warning": "Elemek figyelmeztetéssel, bármely időpontban: {count}",
  "map.showMore": "Továbbiak (még {count})",
  "map.emptyField": "A mező üres: „{field}”. Adjon meg értéket.",
  "map.curveOrPower":
    "A szivattyúnak vagy jelleggörbéje, vagy teljesítménye van. Az egyik megadása törli a másikat.",
  "map.overruled.some":
    "A szaggatott keretű értékeket más adat felülírja. Válasszon ki egyet, és megtudja, miért.",
  "map.overruled.DEMANDS":
    "Nem érvényesül: a csomópont sorai a [DEMANDS] szakaszban felülírják. Azokat szerkessze.",
  "map.overruled.STATUS":
    "Induláskor nem érvényesül: az ág sora a [STATUS] szakaszban felülírja. Azt szerkessze.",
  "map.overruled.startSpeed":
    "Nem érvényesül: a szivattyú sora a [STATUS] szakaszban felülírja, és az OPEN mindig 1-es relatív fordulatszámot jelent. Ott és a vezérlésekben is írja az OPEN helyére a fordulatszámot.",
  "map.overruled.speed":
    "Csak addig érvényes, amíg a szivattyút át nem állítja ez a szakasz: [{section}]. Ott az OPEN 1-es relatív fordulatszámot jelent, ezért írja a helyére a fordulatszámot.",
  "map.overruled.later":
    "Csak addig érvényes, amíg az ágat át nem állítja ez a szakasz: [{section}]. Ez már induláskor megtörténhet.",
  "map.overruled.pattern":
    "Nem érvényesül: a szivattyú fordulatszámait a menetgörbe szorzói adják.",
  "map.overruled.headCurve": "Nem érvényesül: a szivattyú a jelleggörbéje szerint dolgozik.",
  "map.overruled.volumeCurve": "Nem érvényesül: a tartály alakját a térfogatgörbe adja meg.",
  "map.openCard": "Adatlap megnyitása",
  "map.paste.done": "Beillesztett cellák: {count}.",
  "map.paste.beyond": "A táblázat beviteli mezőin kívül eső, ezért kihagyott cellák: {count}.",
  "map.paste.unnamed":
    "Kihagyott cellák: {count}. A nevekre illesztett sor az azonos nevű elemhez kerül, és csak annak beviteli mezőit tölti ki.",
  "map.sample": "Például:",
  "map.settings": "Mértékegységek és időszak",
  "map.setting.units": "Térfogatáram egysége",
  "map.setting.formula": "Veszteségképlet",
  "map.setting.duration": "Időtartam (ó:pp)",
  "map.settingsHint":
    "Az egység vagy a képlet módosítása nem váltja át a számokat, csak másként értelmezi őket. A GPM, CFS, MGD, IMGD és AFD egységhez láb és hüvelyk, a többihez méter és milliméter tartozik.",
  "map.name": "{kind} {id}",
  "map.headAdded": "Szállítómagasság",
  "map.noValue": "–",
  "map.element": "Elem",
  "map.one.nodes": "Csomópont",
  "map.one.links": "Ág",
  "map.all.junction": "Csomópontok",
  "map.all.reservoir": "Tározók",
  "map.all.tank": "Tartályok",
  "map.all.pipe": "Csövek",
  "map.all.pump": "Szivattyúk",
  "map.all.valve": "Szelepek",
  "map.colour.nodes": "Csomópontok",
  "map.colour.links": "Ágak",
  "map.colour.none": "Egyszínű",
  "map.time": "Idő",
  "map.hours": "h",
  "map.timeAndClock": "{time} (óra: {clock})",
  "map.play": "Indítás",
  "map.pause": "Szünet",
  "map.progress": "A futtatás állása",
  "map.cancel": "Mégse",
  "map.stopped": "A futtatás itt állt le: {time}.",
  "map.runAgain": "Teljes futtatás",
  "map.plotted": "Ábrázolt eredmény",
  "map.plotTitle": "{name}: {result}",
  "map.plotWaits": "Az ábra az időszak lefuttatása után jelenik meg.",
  "map.stateAxis": "0: zárva; 1: nyitva; 2: szabályoz",
  "map.search": "Csomópont vagy ág keresése",
  "map.notFound": "Nincs ilyen nevű elem.",
  "map.show": "Mutat",
  "map.showOne": "{name} a térképen",
  "map.recurs": "Ez {count} kiírási időpontban áll fenn; az utolsó: {last}.",
  "map.badLines": "Javítandó sorok ({count})",
  "map.line": "{line}. sor",
  "map.lineHeading": "{line}. sor.",
  "map.mendHint": "Javítsa a sort, majd nyomjon Entert. A törléshez ürítse ki.",
  "map.badName":
    "A név 1–{longest} egyszerű karakterből áll, nincs benne szóköz, pontosvessző vagy idézőjel, és nem kezdődhet „[” jellel.",
  "map.nameTaken": "Ez a név már foglalt: {name}.",
  "map.controlsRemoved":
    "Törölve: {name}, valamint a rá hivatkozó vezérlések és szabályok ({count}). A „Vissza” gomb mindet helyreállítja.",
  "map.mention": "[{section}] szakasz",
  "map.mention.demand": "[{section}] szakasz; felülírja a fenti fogyasztást",
  "map.sheets": "Táblázatok és szöveg",
  "map.section": "Szövegként szerkesztett szakasz",
  "map.otherSections": "Menetgörbék, vezérlés, opciók…",
  "map.sectionText": "[{section}] szövege",
  "map.noneYet": "Még nincs ilyen. Felvételéhez válassza ezt a térkép felett: „{tool}”.",
  "map.csv": "Eredmények (CSV):",
  "map.csv.now": "Ez az időpont",
  "map.csv.period": "Teljes időszak",
  "map.csv.part": "Ameddig lefutott",
  "map.csvName": "{title} eredmények {time}",
  "map.rereadLosesEdits": "A fájl újra beolvasódik, a módosításai nélkül. Folytatja?",
  "map.fieldOf": "{field} ({id})",
  "map.field.from": "Honnan",
  "map.field.to": "Hová",
  "map.field.elevation": "Geod. magasság",
  "map.field.demand": "Fogyasztás",
  "map.field.pattern": "Menetgörbe",
  "map.field.head": "Nyomásszint",
  "map.field.initialLevel": "Kezdeti vízszint",
  "map.field.leastLevel": "Min. vízszint",
  "map.field.greatestLevel": "Max. vízszint",
  "map.field.tankDiameter": "Átmérő",
  "map.field.leastVolume": "Min. térfogat",
  "map.field.volumeCurve": "Térfogatgörbe",
  "map.field.overflow": "Túlfolyhat",
  "map.field.length": "Hossz",
  "map.field.diameter": "Átmérő",
  "map.field.roughness": "Érdesség",
  "map.field.minorLoss": "Helyi veszt. Σζ",
  "map.field.status": "Kezdeti állapot",
  "map.field.headCurve": "Jelleggörbe",
  "map.field.power": "Vagy állandó telj.",
  "map.field.speed": "Rel. fordulatszám",
  "map.field.type": "Típus",
  "map.field.setting": "Beállítás",
  "map.choice.Open": "Nyitva",
  "map.choice.Closed": "Zárva",
  "map.choice.CV": "Visszacsapó",
  "map.choice.No": "Nem",
  "map.choice.Yes": "Igen",
  "map.choice.PRV": "PRV, nyomáscsökkentő",
  "map.choice.PSV": "PSV, nyomástartó",
  "map.choice.PBV": "PBV, nyomástörő",
  "map.choice.FCV": "FCV, hozamkorlátozó",
  "map.choice.TCV": "TCV, fojtó",
  "map.choice.GPV": "GPV, görbével adott",
  "map.choice.PCV": "PCV, részben nyitott",
  "map.syntax.DEMANDS":
    "Fogyasztásonként egy sor: csomópont, alapfogyasztás, menetgörbe. Ezek felülírják a csomópont saját sorában álló fogyasztást.",
  "map.syntax.PATTERNS":
    "A menetgörbe neve, majd a szorzói, időlépésenként egy. Több sorban is folytatható.",
  "map.syntax.CURVES":
    "Pontonként egy sor: a görbe neve, x, y. Szivattyúnál ezek a térfogatáram és a szállítómagasság.",
  "map.syntax.CONTROLS":
    "Például „LINK PU1 OPEN IF NODE T1 BELOW 2” vagy „LINK P3 CLOSED AT TIME 6”.",
  "map.syntax.RULES":
    "Például „RULE 1”, „IF TANK T1 LEVEL ABOVE 5”, „THEN PUMP PU1 STATUS IS CLOSED”, mindegyik külön sorban.",
  "map.syntax.STATUS": "Az ág, majd OPEN, CLOSED vagy a kezdeti beállítása.",
  "map.syntax.EMITTERS": "A csomópont, majd a kiáramlása egységnyi nyomásnál.",
  "map.syntax.OPTIONS":
    "Például „Units LPS”, „Headloss D-W” vagy „Demand Model PDA”. A mértékegység váltásakor a számok nem változnak.",
  "map.syntax.TIMES":
    "Például „Duration 24:00”, „Hydraulic Timestep 0:15” vagy „Report Timestep 1:00”.",
  "name.inp": "EPANET-fájl",
  "finding.atLine": "{line}. sor {section}: {detail}",
  "finding.binary-net":
    "Ez bináris EPANET-projekt (.net), amelyet csak az EPANET tud olvasni. Nyissa meg ott, válassza a File, Export, Network menüpontot, majd nyissa meg az így mentett .inp fájlt.",
  "finding.not-inp":
    "Ez sem EPANET bemeneti fájl, sem Headwork-feladat. A bemeneti fájl szöveges, olyan szakaszokkal, mint a [JUNCTIONS] és a [PIPES]. Az EPANET-ben a File, Export, Network menüponttal menthető.",
  "finding.guessed-encoding":
    "A fájl nem hibátlan UTF-8, ezért {encoding} kódolással olvastuk be. Ha a nevek hibásak, válasszon másik kódolást, vagy mentse a fájlt UTF-8 kódolással.",
  "finding.unknown-encoding":
    "„{encoding}” kódolású fájl nem olvasható be. Próbálja ezek egyikét: utf-8, utf-16le, windows-1250, windows-1251, windows-1252.",
  "finding.disposed": "Ez a modell már nincs a memóriában. Nyissa meg újra a fájlt.",
  "finding.missing.problem": "A feladatlaphoz meg kell adni a feladatot, amelyről szól.",
  "finding.missing.asked": "Válasszon legalább egy kérdezett eredményt.",
  "finding.unknown-column":
    "A táblázatnak nincs „{text}” nevű oszlopa. Írja be egy oszlop nevét, vagy oszlopok összegét, különbségét, például: H1 + H2.",
  "finding.wrong-dimension.sum":
    "Ezek az oszlopok eltérő mértékegységűek, így nem adhatók össze: „{text}”. Adja meg őket azonos egységben.",
  "finding.not-an-assignment":
    "Ez egyetlen feladat, nem feladatlap. Az oldalon a „Feladatlap készítése” paranccsal alakíthatja át.",
  "finding.unknown-result": "A feladatnak nincs „{text}” nevű eredménye. Kérdezzen rá másikra.",
  "finding.no-such-result": "Ebben a változatban nincs értéke ennek: {name}.",
  "key.variant": "Változat",
  "key.note": "Megjegyzés",
  "verdict.right": "Helyes.",
  "verdict.close":
    "Közel jár, de a tűrésen kívül van. A részeredményekben tartson meg több számjegyet.",
  "verdict.wrong": "Nem helyes. Ellenőrizze a számítását, vagy kérjen segítséget.",
  "slip.sign": "A nagysága helyes, az előjele nem. Nézze meg, melyik irány a pozitív.",
  "slip.answer-unit":
    "Ez a szám akkor helyes, ha az egysége {meant}, nem pedig {unit}. Váltsa át, vagy írja mellé az egységét.",
  "slip.power-of-ten":
    "A számjegyek helyesek, de a nagyságrend nem: az eltérés szorzója {factor}. Ellenőrizze az átváltásokat.",
  "slip.speed-not-squared":
    "Ez akkor jön ki, ha a szállítómagasság n-nel arányos. Valójában n²-tel arányos.",
  "slip.diameter-not-squared":
    "Ez akkor jön ki, ha a szállítómagasság D-vel arányos. Valójában D²-tel arányos.",
  "slip.trim-as-scaling":
    "Ez akkor jön ki, ha az egész szivattyú mérete változik, vagyis Q ∝ D³. Itt a járókereket esztergálják le, a ház marad, így Q ∝ D.",
  "slip.scaling-as-trim":
    "Ez leesztergált járókerékre jön ki, ahol Q ∝ D. Ezek a szivattyúk egészükben hasonlók, így Q ∝ D³.",
  "slip.as-series":
    "Ez sorba kapcsolt szivattyúkra jön ki. Ezek párhuzamosan dolgoznak: azonos szállítómagasságnál a térfogatáramuk adódik össze.",
  "slip.as-parallel":
    "Ez párhuzamosan kapcsolt szivattyúkra jön ki. Ezek sorba vannak kapcsolva: azonos térfogatáramnál a szállítómagasságuk adódik össze.",
  "slip.static-head": "Ez akkor jön ki, ha kimarad egy statikus magasság: {names}.",
  "slip.draw-off": "Ez akkor jön ki, ha kimarad a vízelvétel: {names}.",
  "slip.minor-loss": "Ez akkor jön ki, ha kimarad egy helyi veszteség: {names}.",
  "slip.pump-count": "Ez egyetlen szivattyúra jön ki. Vegye figyelembe ezt is: {names}.",
  "slip.forgotten": "Ez akkor jön ki, ha kimarad a következő: {names}.",
  "slip.input-sign": "Ez akkor jön ki, ha a következő adat ellentétes előjellel szerepel: {name}.",
  "slip.input-unit":
    "Ez akkor jön ki, ha egy {unit} egységű szám átváltás nélkül {taken} egységűként szerepel: {names}.",
  "name.statement": "A feladat szövege",
  "name.problem": "Feladat",
  "name.asked": "Kérdezett eredmények",
  "name.tolerance": "Tűrés",
  "name.pick": "A változat kiválasztása",
  "name.seed": "Véletlenmag",
  "name.variants": "Változatok",
  "name.columns": "Oszlopok",
  "name.values": "Érték",
  "name.inputs": "Változó adatok",
  "name.inputs.path": "Adat",
  "name.columns.from": "Alsó határ",
  "name.columns.to": "Felső határ",
  "name.step": "Lépésköz",
  "name.factor": "Szorzó",
  "name.unit": "Mértékegység",
  "item.variants": "{id} jelű változat",
  "item.columns": "{id} jelű oszlop",
  "finding.unknown-language":
    "Nincs „{language}” nyelv. A nyelv kódját adja meg, például: en, hu vagy uk.",
  "finding.not-a-network": "Csak hurkolt hálózat vagy EPANET-hálózat menthető EPANET-fájlként.",
  "finding.more-errors":
    "További {count} sor hibás. Először a fentieket javítsa: a hibáknak gyakran közös az oka.",
  "finding.more-warnings":
    "A következőhöz hasonló („{code}”) további figyelmeztetéseket nem soroljuk fel.",
  "finding.too-many.elements":
    "A hálózat túl nagy: legfeljebb {nodes} csomópontja és {links} ága lehet. Bontsa részekre, vagy hagyja el a legkisebb csöveit.",
  "finding.too-many.steps":
    "A futtatáshoz a megengedett {most} időlépésnél több kellene. Rövidítse az időtartamot, vagy növelje az időlépéseket.",
  "finding.no-known-head.inp":
    "A hálózatban nincs tározó vagy tartály, így egyetlen nyomásszint sem ismert. Vegyen fel egy tározót vagy egy tartályt.",
  "finding.too-few.values": "Hiányzik egy érték. Itt egy sor így épül fel: {form}.",
  "finding.not-a-number.inp":
    "„{text}” ({name}) nem szám. A számot mértékegység nélkül, tizedesponttal írja.",
  "finding.not-a-time":
    "„{text}” nem időadat. Írjon órát (2; törtszámot tizedesponttal), órát és percet (1:30), számot és egységet (90 MIN) vagy napon belüli időpontot (1:30 PM); a felső határ 100 év.",
  "finding.out-of-range.notPositive": "Ez az érték ({name}) {text}, pedig pozitívnak kell lennie.",
  "finding.out-of-range.negative": "Ez az érték ({name}) {text}, pedig nem lehet negatív.",
  "finding.out-of-range.huge": "{text} ({name}) túl nagy a számításhoz. Ellenőrizze a kitevőjét.",
  "finding.out-of-range.exponent":
    "A kitevőnek {least} és {most} közé kell esnie. Kifolyónyílásnál 0,5.",
  "finding.out-of-range.required":
    "A szükséges nyomásnak legalább 0,1-del nagyobbnak kell lennie a minimálisnál. Növelje meg.",
  "finding.ambiguous-number.inp":
    "„{text}” kétféleképpen olvasható, mert a fájl más számaiban tizedespont áll. Írjon a vessző helyett pontot, vagy hagyja el a vesszőt.",
  "finding.two-readings.inp":
    "Itt a vesszőt tizedesvesszőnek vesszük: „{text}”. Ha ezreseket választ el, hagyja el.",
  "finding.duplicate-id.inp":
    "Ez az azonosító már foglalt: „{id}”. Nevezze át az egyiket, vagy törölje ezt a sort.",
  "finding.unknown-node.inp":
    "Nincs „{id}” nevű csomópont. Ellenőrizze a nevét, vagy vegye fel a [JUNCTIONS], a [RESERVOIRS] vagy a [TANKS] szakaszban.",
  "finding.unknown-link.inp":
    "Nincs „{id}” nevű ág. Ellenőrizze a nevét, vagy vegye fel a [PIPES], a [PUMPS] vagy a [VALVES] szakaszban.",
  "finding.unknown-pattern.inp":
    "Nincs „{id}” nevű menetgörbe. Ellenőrizze a nevét, vagy vegye fel a [PATTERNS] szakaszban.",
  "finding.unknown-curve.inp":
    "Nincs „{id}” nevű görbe. Ellenőrizze a nevét, vagy vegye fel a [CURVES] szakaszban.",
  "finding.unknown-option":
    "Az EPANET-nek nincs „{text}” opciója. Ellenőrizze az írásmódját, vagy tegyen elé pontosvesszőt.",
  "finding.unknown-section":
    "Az EPANET-ben nincs ilyen szakasz, ezért a sorait nem olvassuk be. Ha szükség van rájuk, ellenőrizze a szakasz nevét.",
  "finding.stray-text.before": "Ez az első szakasz előtt áll, ezért nem olvassuk be.",
  "finding.stray-text.after":
    "Az [END] utáni részt nem olvassuk be. Ha a hálózathoz tartozik, törölje azt az [END] sort.",
  "finding.id-case":
    "„{text}” helyett ezt használjuk: „{id}”; csak a kis- és nagybetűkben térnek el.",
  "finding.dangling-reference":
    "Nincs „{id}” nevű {noun}. A sor nem érinti a hidraulikát, ezért kihagyjuk.",
  "finding.dangling-reference.pattern":
    "Nincs „{id}” nevű menetgörbe, így a saját menetgörbe nélküli fogyasztások állandók maradnak. Ellenőrizze a nevét, vagy vegye fel a [PATTERNS] szakaszban.",
  "finding.assumed-units":
    "A fájl nem ad meg mértékegységet, ezért a program úgy olvassa, ahogy az EPANET: gallon/percben, lábban és hüvelykben. Ha l/s, méter és milliméter kell, írja az [OPTIONS] szakaszba: UNITS LPS.",
  "finding.unusual-value.diameter":
    "Ez az átmérő szokatlan: {diameter}. Ellenőrizze a mértékegységét itt és a további csöveknél.",
  "finding.unusual-value.roughness":
    "Ez az érdesség szokatlan a fájl HEADLOSS képletéhez: {text}. H-W esetén C nagyjából 100–150, D-W esetén az érdesség 0,1 mm körüli, C-M esetén n nagyjából 0,011. Ellenőrizze a további csöveket is.",
  "finding.unusual-value.shifted":
    "E rövid cső helyi vesztesége Hazen–Williams-féle C-nek látszik. Ha a hosszában szóköz van (például 1 200), törölje a szóközt.",
  "finding.not-modelled.power":
    "A szivattyúnak jelleggörbéje és teljesítménye is van. Az EPANET-hez hasonlóan a görbével számolunk; törölje az egyiket.",
  "finding.bad-levels":
    "A tartály kezdeti vízszintjének a minimális és a maximális közé kell esnie. Ellenőrizze a sorrendjüket: kezdeti, minimális, maximális.",
  "finding.bad-curve.order":
    "A görbe („{id}”) X értékeinek pontról pontra nőniük kell. Rendezze sorba a sorait.",
  "finding.bad-curve.volume":
    "A görbe („{id}”) térfogatainak a vízszinttel nőniük kell, pontjainak pedig a tartály minimális vízszintjétől a maximálisig kell terjedniük.",
  "finding.not-a-pump-curve.inp":
    "„{id}” nem szivattyú-jelleggörbe: a szállítómagasságnak pozitív értékről kell indulnia, és a térfogatáram növekedésével csökkennie kell. Ellenőrizze a pontjait.",
  "finding.missing.pumpCurve":
    "A szivattyúhoz HEAD és a görbe azonosítója, vagy POWER és a teljesítmény kell.",
  "finding.missing.then": "Ez a szabály hiányos. Kell bele egy IF és egy THEN kezdetű sor.",
  "finding.rule-order":
    "„{text}” rossz helyen áll. A szabály sorrendje: RULE; IF, utána esetleg AND és OR; THEN, utána esetleg AND; végül, ha kell, ELSE és PRIORITY.",
  "finding.check-valve-controlled":
    "Ebben a csőben („{id}”) visszacsapó szelep van, amelynek állapotát csak az áramlás változtathatja. Törölje ezt a sort, vagy alakítsa a csövet egyszerű csővé.",
  "finding.valve-conflict":
    "Ennek a csomópontnak („{id}”) a nyomását már egy másik szelep („{other}”) tartja. Iktasson rövid csövet a két szelep közé.",
  "finding.valve-conflict.store":
    "A szelep nem tarthatja a nyomást, mert „{id}” tározó vagy tartály. Iktasson közéjük rövid csövet.",
  "finding.old-form.pump":
    "Ezek a számok nem adnak szivattyú-jelleggörbét. Írja a görbe pontjait a [CURVES] szakaszba, ide pedig a HEAD szót és a görbe azonosítóját.",
  "finding.old-form.multiply":
    "Ez az EPANET 1 írásmódja. Helyette az [OPTIONS] szakaszba írja a DEMAND MULTIPLIER kulcsszót és a szorzót.",
  "finding.not-modelled.leakage":
    "A csövek szivárgását nem modellezzük, így az eredmények tömör hálózatra érvényesek. A szivárgás kifolyókkal (EMITTERS) helyettesíthető.",
  "finding.not-modelled.roughness":
    "Ezt a szakaszt az EPANET-hez hasonlóan nem olvassuk be. Az érdességeket a [PIPES] szakaszban adja meg.",
  "finding.not-modelled.saved":
    "A mentett hidraulikai eredményeket nem használjuk. A hálózatot újra megoldjuk.",
  "finding.not-modelled.store":
    "„{id}” tározó vagy tartály, ahol ennek nincs hatása. Helyezze át fogyasztási csomópontra.",
  "finding.out-of-scope.quality":
    "Vízminőséget nem számítunk. Adatai megmaradnak, és a hálózattal együtt exportálhatók.",
  "finding.out-of-scope.energy":
    "Energiaköltséget nem számítunk. Adatai megmaradnak, és a hálózattal együtt exportálhatók.",
  "finding.disconnected.at":
    "{time} időpontban ezeknek a csomópontoknak egyik tározóval vagy tartállyal sincs kapcsolatuk, így nincs nyomásszintjük: {nodes}. A többire van megoldás.",
  "finding.disconnected.demandAt":
    "{time} időpontban ezeknek a csomópontoknak egyik tározóval vagy tartállyal sincs kapcsolatuk, így fogyasztásuk ({value}) fedezetlen: {nodes}. A többire van megoldás.",
  "finding.negative-pressure.at":
    "{time} időpontban a nyomás a légköri alá csökken (legkisebb értéke {value}) itt: {nodes}. Valódi hálózat ott nem fedezné a fogyasztást. Ellenőrizze a csövek mértékegységeit, emelje a betáplálás nyomásszintjét, növelje az átmérőket, vagy állítsa a DEMAND MODEL opciót PDA-ra.",
  "finding.extreme-pressure":
    "{time} időpontban a nyomás nagyobb, mint amit egy vízvezeték elbír (legnagyobb értéke {value}), itt: {nodes}. Ellenőrizze a mértékegységeket, a geodetikus magasságokat és az előírt betáplálásokat.",
  "finding.demand-not-met":
    "{time} időpontban a nyomás nem elég a teljes fogyasztáshoz ({value} hiányzik) itt: {nodes}.",
  "finding.emitter-inflow":
    "{time} időpontban a negatív nyomás miatt a kifolyók {value} vizet szívnak be itt: {nodes}. A valóságban levegőt szívnának. Ennek tiltásához írja az [OPTIONS] szakaszba: BACKFLOW ALLOWED NO.",
  "finding.tank-empty":
    "{time} időpontban a tartály („{nodes}”) kiürült, és a feltöltéséig nem ad vizet. Ellenőrizze a méretét és a töltésének vezérlését.",
  "finding.tank-overflow":
    "{time} időpontban a tartály („{nodes}”) tele van, és {value} túlfolyik.",
  "finding.pump-shut.at":
    "{time} időpontban a szivattyú („{links}”) nem szállít, mert nem győzi le a két oldala közötti nyomásszint-különbséget ({value}).",
  "finding.pump-beyond-curve":
    "{time} időpontban a szivattyú („{links}”) térfogatárama {value}, ami túl van a jelleggörbéje végén. Szállítómagassága itt extrapolált.",
  "finding.pump-dead-end":
    "{time} időpontban a szivattyúnak („{links}”) szinte nincs hová szállítania, így állandó teljesítmény mellett a szállítómagassága korlátlanul nőne. 10 km szállítómagasság fölött leállítottnak tekintjük. Adjon meg hozzá jelleggörbét, vagy olyan vezérlést, amely leállítja.",
  "finding.valve-cannot-regulate":
    "{time} időpontban a szelep („{links}”) nem tudja tartani a beállított értéket, mert a fogyasztáshoz szükséges víznek nincs más útja. Teljesen nyitottnak tekintjük. Módosítsa a beállítást, vagy állítsa a DEMAND MODEL opciót PDA-ra.",
  "finding.valve-cannot-regulate.flow":
    "{time} időpontban a szelep („{links}”) teljesen nyitva van, mégis csak {value} folyik át rajta, kevesebb a beállítottnál.",
  "finding.valve-cannot-regulate.breaker":
    "{time} időpontban a víz visszafelé folyik a nyomástörő szelepen („{links}”), amely így szivattyúként növeli a nyomásszintet. Fordítsa meg a szelepet.",
  "finding.not-balanced":
    "{time} időpontban a hálózat számítása nem konvergál, így az eredmények onnantól megbízhatatlanok. Ez az ág nem áll be: „{links}”. Keressen ott egymás ellen dolgozó vezérléseket vagy szelepeket.",
  "finding.no-exact-form.ids":
    "Az EPANET azonosítói legfeljebb 31 bájtosak, szóköz és pontosvessző nélkül. Ezek új nevet kaptak: {ids}.",
  "finding.no-exact-form.unlinked":
    "Az EPANET elutasítja a fájlt, amíg ezeket a csomópontokat ághoz nem köti vagy nem törli: {ids}.",
  "finding.no-exact-form.valves":
    "Az EPANET elutasítja a fájlt, amíg ezeket a szelepeket nem választja el cső a szomszédos tartálytól, tározótól vagy szeleptől: {ids}.",
  "finding.no-exact-form.power":
    "Metrikus egységekben az EPANET 2.3.5 a szivattyú állandó teljesítményének 1,34-szorosával számol; a 2.2-es verzió a Headworkkel egyezik. Ez ezeket érinti: {ids}.",
  "finding.no-exact-form.sizes":
    "Ezeknek a csöveknek csak az ellenállásuk adott, ezért azonos veszteségű, fiktív méretet kapnak. A bennük számított sebességnek nincs jelentése: {ids}.",
  "finding.no-exact-form.law":
    "Egy EPANET-fájlban csak egy súrlódási képlet lehet. Ezek a csövek másikat követnek, ezért olyan érdességet kapnak, amellyel veszteségük csak a jelenlegi térfogatáramnál azonos: {ids}.",
  "finding.no-exact-form.length":
    "Az EPANET csősúrlódási tényezője eltér az itt használttól. E csövek hosszát úgy módosítottuk, hogy veszteségük a jelenlegi térfogatáramnál azonos legyen; a valódi hossz megjegyzésben szerepel: {ids}.",
  "finding.no-exact-form.curve":
    "Az EPANET nem ismer ilyen jelleggörbét, ezért a munkaponton átmenő töröttvonallal helyettesítjük: {ids}.",
  "finding.no-exact-form.rising":
    "Ezek a szivattyúk jelleggörbéjük emelkedő szakaszán dolgoznak, amit az EPANET nem kezel. Az eredménye el fog térni: {ids}.",
  "finding.no-exact-form.spread":
    "Az e csövek menti fogyasztást fele-fele arányban a végpontjaikra helyezzük: {ids}.",
  "finding.no-exact-form.datum":
    "Az EPANET-nek ismert nyomásszint kell, ezért ebből a csomópontból nulla szintű tározó lesz: {ids}.",
  "inp.form.junctions": "azonosító, geodetikus magasság, és ha kell, fogyasztás és menetgörbe",
  "inp.form.reservoirs": "azonosító, nyomásszint, és ha kell, menetgörbe",
  "inp.form.tanks":
    "azonosító, geodetikus magasság, kezdeti, minimális és maximális vízszint, átmérő, és ha kell, minimális térfogat, térfogatgörbe és túlfolyás",
  "inp.form.pipes":
    "azonosító, kezdő csomópont, végcsomópont, hossz, átmérő, érdesség, és ha kell, helyi veszteség és állapot",
  "inp.form.pumps":
    "azonosító, kezdő csomópont, végcsomópont, majd HEAD és egy görbe vagy POWER és egy szám",
  "inp.form.valves":
    "azonosító, kezdő csomópont, végcsomópont, átmérő, típus, beállítás, és ha kell, helyi veszteség",
  "inp.form.demands": "csomópont, fogyasztás, és ha kell, menetgörbe",
  "inp.form.emitters": "csomópont, tényező",
  "inp.form.status": "ág, majd OPEN, CLOSED vagy egy beállítás",
  "inp.form.patterns": "azonosító, majd egy vagy több szorzó",
  "inp.form.curves": "azonosító, X, Y",
  "inp.form.controls":
    "LINK azonosító állapot IF NODE azonosító ABOVE érték, vagy LINK azonosító állapot AT TIME idő",
  "inp.form.rules":
    "IF TANK azonosító LEVEL ABOVE érték, vagy THEN PUMP azonosító STATUS IS CLOSED, vagy hasonló",
  "inp.form.times": "kulcsszó, például DURATION vagy HYDRAULIC TIMESTEP, majd egy időadat",
  "inp.form.options": "kulcsszó, például UNITS vagy DEMAND MULTIPLIER, majd az értéke",
  "inp.node": "csomópont",
  "inp.link": "ág",
  "inp.pattern": "menetgörbe",
  "inp.curve": "görbe",
  "inp.value": "érték",
  "inp.multiplier": "szorzó",
  "inp.pressure": "nyomás",
  "inp.exponent": "kitevő",
  "inp.x": "X érték",
  "inp.y": "Y érték",
  "inp.demand": "fogyasztás",
  "inp.elevation": "geodetikus magasság",
  "inp.flow": "térfogatáram",
  "inp.head": "H magasság",
  "inp.initialLevel": "kezdeti vízszint",
  "inp.leastLevel": "minimális vízszint",
  "inp.greatestLevel": "maximális vízszint",
  "inp.leastVolume": "minimális térfogat",
  "inp.diameter": "átmérő",
  "inp.coefficient": "tényező",
  "inp.length": "hossz",
  "inp.roughness": "érdesség",
  "inp.minorLoss": "helyi veszteség",
  "inp.power": "teljesítmény",
  "inp.speed": "fordulatszám",
  "inp.setting": "beállítás",
  "inp.priority": "prioritás",
  "inp.closed": "zárva",
  "inp.open": "nyitva",
  "inp.active": "szabályoz",
  "inp.hazenWilliams": "Hazen–Williams",
  "inp.darcyWeisbach": "Darcy–Weisbach",
  "inp.chezyManning": "Chézy–Manning",
  "inp.allRows": "mindegyik szerepel a táblázatban",
  "inp.firstRows": "az első 500 szerepel a táblázatban",
  "section.inp.solving": "A hálózat megoldása",
  "section.inp.results": "Eredmények a kezdő időpontban",
  "step.inp.contents.title": "A hálózat",
  "step.inp.contents":
    "Csomópontok: {junctions}. Tározók és tartályok: {stores}. Csövek: {pipes}. Szivattyúk: {pumps}. Szelepek: {valves}. A súrlódási képlet: {formula}, az EPANET állandóival.",
  "step.inp.contents.period":
    "Csomópontok: {junctions}. Tározók és tartályok: {stores}. Csövek: {pipes}. Szivattyúk: {pumps}. Szelepek: {valves}. A súrlódási képlet: {formula}, az EPANET állandóival. Ez egy {duration} órás futtatás első pillanata.",
  "step.inp.method.title": "Ágáramok és nyomásszintek",
  "step.inp.method":
    "A folytonosság önmagában megadja a végágak térfogatáramát, és összekapcsolja a soros csövekét. A még ismeretlen nyomásszinteket ({hubs}) és a köztük folyó ágáramokat Newton-módszerrel számítjuk. {trials} iteráció után az ágak vesztesége és a két végük közötti nyomásszint-különbség eltérése legfeljebb {mismatch}.",
  "step.inp.continuity.title": "Folytonosság",
  "step.inp.continuity":
    "A csomópontok összes fogyasztása {drawn}, a tározók és a tartályok betáplálása {supplied}.",
  "step.inp.least.title": "A legkisebb nyomás",
  "step.inp.least":
    "A nyomásmagasság a nyomásszint és a geodetikus magasság különbsége. Ebben a csomópontban a legkisebb: „{id}”.",
  "step.inp.nodes.title": "Csomópontok",
  "step.inp.nodes": "A negatív kiáramlás betáplálást jelent. A csomópontok közül {extent}.",
  "step.inp.links.title": "Ágak",
  "step.inp.links":
    "Az ágáram akkor pozitív, ha az ág kezdő csomópontjától a végcsomópontja felé folyik. Az ágak közül {extent}.",
  "board.move": "Áthelyezés",
  "board.moveTo": "{name}: koppintson az új helyére.",
  "board.pan.left": "Nézet balra",
  "board.pan.up": "Nézet felfelé",
  "board.pan.down": "Nézet lefelé",
  "board.pan.right": "Nézet jobbra",
  "plot.inWords": "Leírás és értékek",
  "plot.valuesOf": "Értékek: {title}",
  "plot.axes":
    "Vízszintes tengely: {x}, {xFrom} és {xTo} között. Függőleges tengely: {y}, {yFrom} és {yTo} között.",
  "plot.logarithmic": "{name} (logaritmikus)",
  "plot.point": "{y} ({x} mellett)",
  "plot.shape.rises": "{label}: emelkedik; az elején {first}, a végén {last}.",
  "plot.shape.falls": "{label}: csökken; az elején {first}, a végén {last}.",
  "plot.shape.level": "{label}: állandó; az elején {first}, a végén {last}.",
  "plot.shape.peak": "{label}: az elején {first}, a maximuma {high}, a végén {last}.",
  "plot.shape.dip": "{label}: az elején {first}, a minimuma {low}, a végén {last}.",
  "plot.shape.waves":
    "{label}: az elején {first}, a végén {last}. Maximuma {high}, minimuma {low}.",
  "plot.shape.dots": "{label}: különálló pontok; az első {first}, az utolsó {last}.",
  "plot.shape.point": "{label}: {first}.",
  "plot.sampled":
    "A táblázatban csak a pontok egy része szerepel. A letölthető CSV mindet tartalmazza.",
  "solution.print": "Nyomtatás",
  "solution.copy": "Másolás Markdownként",
  "solution.copied": "A megoldás a vágólapra került, Markdownként, LaTeX-képletekkel.",
  "solution.copyByHand": "A vágólap itt nem használható. Jelölje ki és másolja ki ezt a szöveget.",
  "solution.noPrint":
    "Ha nem nyílt meg a nyomtatási ablak, ez a keret nem engedi. Nyissa meg a feladatot külön lapon, és ott nyomtassa ki.",
  "solution.givens": "Adatok",
  "solution.quantity": "Mennyiség",
  "solution.value": "Érték",
  "solution.yes": "igen",
  "solution.no": "nem",
  "solution.outOfDate":
    "Ez az utolsó megoldható feladat. Azóta megváltozott egy adat, amely javításra vár.",
  "page.skip": "Ugrás a tartalomra",
  "embed.button": "Beágyazás",
  "embed.title": "Beágyazás kurzusoldalba",
  "embed.close": "Bezárás",
  "embed.inputs": "Az olvasó által módosítható adatok",
  "embed.inputs.all": "Mind",
  "embed.inputs.chosen": "Kijelöltek",
  "embed.inputs.none": "Egyik sem",
  "embed.filter": "Adat keresése",
  "embed.otherInputs": "A feladatban meg nem adott adatok",
  "embed.more": "Nem szerepel a listán: {count}",
  "embed.browserLanguage": "Az olvasó nyelve",
  "embed.steps": "Kidolgozott megoldással",
  "embed.height": "Magasság képpontban",
  "embed.badHeight": "A magasság {least} és {most} közötti egész szám legyen.",
  "embed.needsServer":
    "Ez a példány lemezről fut, amelyet az olvasói nem érnek el. A beágyazáshoz webszerveren elérhető Headwork kell. Adja meg itt a címét.",
  "embed.site": "A webhely címe",
  "embed.badSite": "A teljes címet adja meg, például: https://example.edu/headwork/",
  "embed.tooLarge":
    "Ez a hálózat nem fér el egy webcímben, így egyszerű beágyazásban sem. Szkripteket futtató oldal átadhatja a headwork-calculator elemnek.",
  "embed.code": "Beillesztendő HTML",
  "embed.copy": "HTML másolása",
  "embed.copyByHand":
    "A böngésző nem engedte a másolást. A HTML ki van jelölve: másolja ki kézzel.",
  "embed.preview": "Előnézet",
  "embed.frameTitle": "Headwork-kalkulátor: {title}",
  "embed.reset": "Alaphelyzet",
  "embed.fullPage": "Megnyitás a Headworkben",
  "embed.copyAddress": "Ha nem nyílt új lap, nyisson egyet, és másolja bele ezt a címet.",
  "embed.givens": "Adatok",
  "embed.wanted": "Előírt érték: {name}",
  "embed.noProblem": "Ehhez a beágyazáshoz nincs megadva feladat.",
  "embed.noExample": "Nincs „{id}” nevű példa. Ellenőrizze a nevét.",
  "embed.noInput":
    "A beágyazás szerint „{path}” módosítható, de a feladatban nincs ilyen mező. Ellenőrizze a beágyazás adatlistáját.",
  "keep.menu": "Fájl",
  "keep.notSaved": "Nincs mentve",
  "keep.nameThis": "Megőrzés néven…",
  "keep.renameThis": "Átnevezés…",
  "keep.copyThis": "Másolat megőrzése…",
  "keep.save": "Mentés fájlba",
  "keep.name": "A feladat neve",
  "keep.confirmName": "Megőrzés",
  "keep.cancel": "Mégse",
  "keep.copyName": "{name} (másolat)",
  "keep.keptAs": "„{name}” megmarad ebben a böngészőben, és megtalálható a kezdőlapon.",
  "keep.state.fresh": "Amint módosít valamit, ez a böngésző megőrzi a munkáját.",
  "keep.state.unnamed": "A módosításait ez a böngésző megőrzi; a kezdőlapon találja meg őket.",
  "keep.state.named": "A módosításait ez a böngésző „{name}” néven őrzi.",
  "keep.heading": "Saját munkák",
  "keep.unnamed": "Névtelen",
  "keep.unknownKind": "Feladat",
  "keep.newerMark": "Újabb Headworkből",
  "keep.older": "Régebbi munkák ({count})",
  "keep.rename": "„{name}” átnevezése",
  "keep.saveOne": "„{name}” mentése fájlba",
  "keep.delete": "„{name}” törlése",
  "keep.askDelete": "Törli ezt: „{name}”? A törlés nem vonható vissza.",
  "keep.confirmDelete": "Törlés",
  "keep.lasting": "Ezeket csak ez a böngésző őrzi, amíg Ön nem törli az adatait.",
  "keep.fleeting":
    "Ezeket csak ez a böngésző őrzi, és törölheti is: a Safari megteszi, ha egy hétig nem nyitja meg az oldalt. Ami fontos, azt mentse fájlba.",
  "keep.full":
    "A böngésző tárhelye megtelt, így a legutóbbi módosításai nincsenek mentve. Mentse a feladatot fájlba, vagy töröljön régi munkákat a kezdőlapon.",
  "keep.blocked":
    "A böngésző tárhelye itt nem használható, így a munkája nem marad meg. Mentse fájlba, mielőtt bezárja az oldalt.",
  "keep.notNamed": "A nevet nem sikerült tárolni. Mentse inkább fájlba a feladatot.",
  "keep.forked":
    "Ez a feladat egy másik lapon is módosult. Az itteni módosításai másolatként maradnak meg; a kezdőlapon mindkettőt megtalálja.",
  "keep.behind": "A legutóbbi módosításait nem sikerült megőrizni. Ez az előttük lévő állapot.",
  "keep.notKept": "Az a feladat nincs meg ebben a böngészőben. Nyissa meg újra a fájlját.",
  "keep.newerRecord":
    "Ezt egy újabb Headwork mentette, ezért érintetlen marad. Az újabb verzióhoz töltse újra az oldalt.",
  "keep.savedAsTyped":
    "A megoldó nem tudott lefutni, ezért az adatok úgy kerültek a fájlba, ahogy beírta őket. Ezen a nyelven nyissa meg, mert más nyelven a vesszők mást jelenthetnek.",
  "keep.noLink": "Ez a feladat nem fér el egy linkben. Mentse fájlba, és azt ossza meg.",
  "keep.linkCut":
    "A link útközben csonkult vagy megváltozott. Másolja ki az egészet, vagy kérje el a feladatot fájlként.",
  "keep.linkLarge":
    "A link tartalma kibontva több a megengedettnél ({size} MB). Kérje el a feladatot fájlként.",
  "practice.title": "Gyakorlás",
  "practice.notice":
    "Ez gyakorlásra való, nem vizsgára: a válaszokat az Ön saját eszköze számítja ki.",
  "practice.noAssignment":
    "Ebben a linkben nincs feladatlap. Másolja ki a teljes linket, vagy kérje el újra az oktatójától.",
  "practice.faulty":
    "Ez a feladatlap hibás, ezért nem adható ki. Kérjük, mutassa meg ezt az oktatójának.",
  "practice.solverFailed":
    "A megoldó nem tudott lefutni. Ellenőrizze a kapcsolatot, és töltse újra az oldalt.",
  "practice.noSolution":
    "Ennek a változatnak a megadott értékekkel nincs megoldása. Kérjen másikat az oktatójától.",
  "practice.number": "Az Ön változatának száma",
  "practice.lastDigit": "A leckekönyvszám utolsó számjegye",
  "practice.start": "Kezdés",
  "practice.noSuchVariant": "Nincs ilyen változat. Ezek egyikét adja meg: {list}.",
  "practice.variant": "{name} jelű változat",
  "practice.problem": "A feladat",
  "practice.otherVariant": "Másik változat",
  "practice.values": "Az Ön változatának adatai",
  "practice.allGivens": "Minden adat",
  "practice.answers": "Az Ön válaszai",
  "practice.howToAnswer":
    "Írjon be egy számot bármely megfelelő mértékegységgel. Ha nem ír egységet, a feltüntetett érvényes. A válasz akkor helyes, ha az eltérés legfeljebb {percent} %.",
  "practice.check": "Ellenőrzés",
  "practice.checkOne": "Ellenőrzés: {label}",
  "practice.empty": "Előbb írja be a válaszát.",
  "practice.tries": "Próbálkozások: {count}",
  "practice.complete": "Minden válasza helyes.",
  "practice.hints": "Segítség",
  "practice.aboutHints":
    "A kidolgozott megoldás lépésenként: előbb a gondolatmenet és a képlet, aztán a számok.",
  "practice.showStep": "Következő lépés",
  "practice.showNumbers": "A lépés számai",
  "practice.noMoreHints": "Ez a teljes megoldás",
  "practice.hintTaken": "Segítség ({count}/{total}): {title}",
  "cross.title": "A Cross-módszer táblázata",
  "cross.about":
    "Töltse ki hurkonként, a fejléc mértékegységeiben. Három értékes jegy elég. B értéke 1, ha az ág iránya a hurok körüljárásával egyezik, és −1, ha ellentétes vele.",
  "cross.heading": "{round}. {title}",
  "cross.loop": "{loop} jelű hurok",
  "cross.loopFlows": "{loop} jelű hurok: új ágáramok",
  "cross.flows": "Az új ágáramok",
  "cross.cell": "{quantity}, {link} jelű ág",
  "cross.sumCell": "{quantity} összege",
  "cross.check": "Táblázat ellenőrzése",
  "cross.done": "Kész táblázatok ({count})",
  "cross.right": "A táblázat helyes volt. Íme a következő.",
  "cross.complete": "Minden iterációt elvégzett.",
  "cross.empty": "{cell}: most ezt töltse ki.",
  "cross.unreadable": "{cell}: csak számot írjon, mértékegység nélkül.",
  "cross.wrong": "{cell}: ez az első hibás cella.",
  "cross.doubled": "{cell}: ez a helyes érték kétszerese. Vesse össze a nevezőt a képlettel.",
  "cross.sign.gradient":
    "{cell}: ellenőrizze az előjelet. Ebben az oszlopban nem lehet negatív érték.",
  "cross.sign.loss":
    "{cell}: ellenőrizze az előjelet. A veszteség pozitív, ha az áramlás a hurok körüljárásával egyező irányú, és negatív, ha ellentétes vele.",
  "cross.sign.lossSum":
    "{cell}: ellenőrizze az előjelet. A veszteségeket előjelhelyesen adja össze.",
  "cross.sign.correction":
    "{cell}: ellenőrizze az előjelet. A korrekció a hurok záróhibája ellen hat, ezért a képlete mínuszjellel kezdődik.",
  "cross.sign.flow":
    "{cell}: ellenőrizze az előjeleket. Ahol B értéke 1, ott a korrekciót hozzáadjuk, ahol −1, ott kivonjuk; az ágáramot a saját előjelével vesszük.",
  "scorm.score": "Pontszáma: {score}/100",
  "scorm.hintCost":
    "Minden segítség csökkenti a még nem helyes válaszokért járó pontot; a levonás aránya 1/{total}. A hibás próbálkozásért nincs levonás.",
  "scorm.unreported":
    "Az oktatási rendszer nem rögzítette az előrehaladását. Ellenőrizze a kapcsolatot, és nyissa meg újra a tevékenységet.",
  "scorm.save": "SCORM-csomag mentése",
  "scorm.packing": "A csomag készül…",
  "scorm.saved":
    "A csomag mentve. A zip-fájlt változtatás nélkül töltse fel az oktatási rendszerbe, SCORM 1.2 csomagként.",
  "scorm.faulty": "A csomag nem készíthető el, amíg ezt ki nem javítja: {fault}",
  "scorm.unsolvable": "A csomag nem készíthető el, mert egyik változatnak sincs megoldása.",
  "scorm.inFrame":
    "Ebben a keretben nem készíthető csomag. Nyissa meg a Headworköt külön lapon, és ott mentse a csomagot.",
  "scorm.noProduct":
    "A csomaghoz szükséges headwork.html fájlt nem sikerült betölteni. Ellenőrizze a kapcsolatot, és azt, hogy a fájl ott van-e a szerveren ezen oldal mellett.",
  "kind.assignment": "Feladatlap",
  "example.assignment-two-tanks": "Két tartály között",
  "example.assignment-two-tanks.statement":
    "Egy H = 84,49 − 0,00098·Q² jelleggörbéjű szivattyú (H m-ben, Q l/s-ban) vizet emel egyik tartályból a másikba; mindkettő mélysége H_t. Tengelye az alsó tartály peremével van egy szinten, a felső tartály feneke pedig H_7 magasságban van fölötte. A szívóvezeték ellenállása S_s, a nyomóvezetéké S_d. Milyen határok között változik a térfogatáram?",
  "example.assignment-draw-offs": "Két tartály között, elvételekkel",
  "example.assignment-draw-offs.statement":
    "Egy H = 84,49 − 0,00098·Q² jelleggörbéjű szivattyú (H m-ben, Q l/s-ban) vizet emel egyik tartályból a másikba; mindkettő mélysége H_t. Tengelye az alsó tartály peremével van egy szinten, a felső tartály feneke pedig H_7 magasságban van fölötte. A szívóvezeték ellenállása S_s, a nyomóvezetéké S_d. Ez utóbbiból S_1 esik a Q_1 elvétel elé, további S_2 pedig a Q_2 elvétel elé. Milyen határok között változik a szivattyú térfogatárama?",
  "example.assignment-operating-point": "Munkapont két katalóguspontból",
  "example.assignment-operating-point.statement":
    "Egy szivattyú szállítómagassága Q_1 térfogatáramnál H_1, Q_2 esetén pedig H_2; jelleggörbéje H = H₀ − k·Q². A szivattyú H_st statikus magasság ellenében, S ellenállású vezetékre dolgozik. Határozza meg a munkapontját.",
  "example.assignment-speed-and-trim": "Más fordulatszám, leesztergált járókerék",
  "example.assignment-speed-and-trim.statement":
    "Egy szivattyú n_1 fordulatszámon, D_1 átmérőjű járókerékkel Q_1 térfogatáramot szállít H_1 szállítómagasság mellett. A járókereket D_2 átmérőre esztergáljuk, és a szivattyút n_2 fordulatszámon járatjuk. Mekkora térfogatáram és szállítómagasság felel meg ekkor ennek a pontnak?",
  "teacher.gallery": "Oktatóknak",
  "teacher.make": "Feladatlap készítése",
  "teacher.editProblem": "Feladat szerkesztése",
  "teacher.mendUnsolved":
    "Módosítsa ezeknek a változatoknak az értékeit, vagy javítsa a rögzített adatokat a „Feladat szerkesztése” gombbal.",
  "teacher.editingProblem": "Egy feladatlap feladatát szerkeszti.",
  "teacher.back": "Vissza a feladatlaphoz",
  "teacher.task": "Kiírás",
  "teacher.statementHint":
    "A kapcsos zárójelbe írt oszlopnév, például {example}, az oszlop értékét jelenti. A hallgatók az összes kiindulási adatot is látják.",
  "teacher.askMore": "Új eredmény",
  "teacher.remove": "Eltávolítás: {name}",
  "teacher.pick": "Választás alapja",
  "teacher.byNumber": "Sorszám",
  "teacher.byDigit": "Utolsó jegy",
  "teacher.digitsLacking":
    "Ezekhez az utolsó számjegyekhez nincs változat: {digits}. Adjon hozzá változatokat, vagy állítson be sorszám szerinti választást.",
  "teacher.source": "Értékek forrása",
  "teacher.ranges": "Tartományok",
  "teacher.table": "Táblázat",
  "teacher.count": "Darabszám",
  "teacher.rangesHint": "Jelölje be a változó adatokat. Más véletlenmag más értékeket ad.",
  "teacher.matchHint":
    "Válasszon oszlopot minden változó adathoz. A nem használt oszlopok kimaradnak. Az oszlop melletti + megfordítja az előjelét, a Σ újabbat ad hozzá.",
  "teacher.otherInputs": "Meg nem adott adatok",
  "teacher.fixed": "Állandó: {value}",
  "teacher.noColumn": "Nincs oszlop",
  "teacher.symbol": "Név",
  "teacher.of": "{field}: {name}",
  "teacher.term": "{number}. oszlop: {name}",
  "teacher.negative": "{column} kivonása: {name}",
  "teacher.addTerm": "Oszlop hozzáadása az összeghez: {name}",
  "teacher.nameTaken": "Az oszlopnak egyedi név kell, kapcsos zárójel nélkül. Írjon be másikat.",
  "teacher.lostInput": "Ez az adat már nem szerepel a feladatban. Vegye ki a változó adatok közül.",
  "teacher.paste": "Illessze be a változatok táblázatát",
  "teacher.openTable": "CSV- vagy TSV-fájl megnyitása",
  "teacher.layout": "A változatok helye",
  "teacher.rows": "Sorok",
  "teacher.columns": "Oszlopok",
  "teacher.read": "Beolvasott változatok: {variants}. Oszlopok: {columns}.",
  "teacher.cells": "A táblázat cellái és egységei",
  "teacher.cell": "{variant} jelű változat, {column}",
  "teacher.variantName": "{variant} jelű változat neve",
  "teacher.table.empty":
    "Nem található szám. Másolja ki a táblázat celláit a fejléccel együtt, vagy mentse CSV-fájlba.",
  "teacher.table.large": "Ez a táblázat túl nagy. Legfeljebb {limit} változat lehet benne.",
  "teacher.table.ragged":
    "„{text}” fölött nincs fejléc, ezért semmi sem változott. Adjon fejlécet az oszlopának, vagy nézze meg, nem vált-e ketté egy cella.",
  "teacher.table.leftOut": "Kimaradt, mert se nem változat, se nem számoszlop: {text}.",
  "teacher.table.renamed": "Egyes fejlécek kétszer szerepelnek. A későbbiek új neve: {text}.",
  "teacher.table.blanks":
    "Ezekben a változatokban üres cellák vannak. Ellenőrizze, hogy a számaik a megfelelő fejléc alatt állnak-e: {text}.",
  "teacher.key": "Megoldókulcs",
  "teacher.solving": "A változatok megoldása…",
  "teacher.allAlike": "Még nincs változó adat.",
  "teacher.allSolved": "Minden változatnak van megoldása ({count}).",
  "teacher.someUnsolved": "Megoldás nélküli változatok: {unsolved}/{count}.",
  "teacher.faulty": "Amíg a hibákat ki nem javítja, nincs megoldókulcs.",
  "teacher.failed":
    "A megoldó leállt. Az újabb próbához módosítson valamit, vagy töltse újra az oldalt.",
  "teacher.unsolved": "Nincs megoldás ({names}): {reason}",
  "teacher.moreNotes": "További megjegyzések: {count}",
  "teacher.export": "Kiosztás",
  "teacher.link": "Link a hallgatóknak",
  "teacher.preview": "Előnézet",
  "teacher.csv": "Kulcs (CSV)",
  "teacher.print": "Lapok nyomtatása",
  "teacher.noPrinting": "Erről az oldalról nem lehet nyomtatni. Nyissa meg külön lapon.",
  "teacher.moodle": "Moodle XML",
  "teacher.leftOut": "Ezeknek a változatoknak nincs megoldásuk, ezért kimaradnak: {names}.",
  "teacher.practiceOnly":
    "A link gyakorlásra való: a válaszokat a hallgató saját eszköze számítja ki.",
  "teacher.question": "{title}, {name} jelű változat",
  "teacher.find": "Határozza meg (tűrés: {tolerance}):",
  "teacher.student": "Név:",

  "command.usage": `Használat: headwork solve FÁJL [--json]
           headwork simulate FÁJL
           headwork export FÁJL
           headwork key FÁJL [--json]

A FÁJL Headwork-feladat, feladatlap vagy EPANET bemeneti fájl;
a - a szabványos bemenetet jelenti.

  solve      kiírja a kidolgozott megoldást; EPANET-fájlnál a kezdő időpontra
  simulate   kiírja az EPANET-fájl eredményeit minden kiírási időpontra,
             CSV-ként, a fájl mértékegységeiben
  export     kiírja a hálózatot EPANET bemeneti fájlként
  key        kiírja a feladatlap megoldókulcsát CSV-ként

  --json           JSON-t ír ki: { results, warnings } vagy { errors }
  --encoding NÉV   felismerés helyett ezzel a kódolással olvas, pl. windows-1250
  --lang KÓD       ezen a nyelven ír: en, hu vagy uk
  --version        kiírja a verziót
  -h, --help       kiírja ezt a szöveget

Kilépési kód: 0 megoldva; 1 elutasítva; 2 hibás használat.`,
  "finding.unreadable-file":
    "„{file}” nem olvasható be ({reason}). Ellenőrizze a nevét, és azt, hogy valóban fájl-e.",
  "command.warning": "Figyelmeztetés: {message}",
  "command.error": "Hiba: {message}",
} satisfies Catalogue;
