# Spanish word classes. Model-written; docs/methods/multi-align.md gives the format.
language: Spanish

classes:
  # Verbs
  TenseV: haber
  Copula: ser estar
  Ir: ir
  AspectV: soler acabar seguir continuar empezar comenzar volver dejar
  LightVB: estar ser hacer dar tomar poner tener llevar echar prestar
  SupportV: $LightVB
  ChangeOfStateV: hacer poner volver quedar convertir llegar
  DirectionV: entrar salir subir bajar cruzar atravesar pasar volver regresar alejar acercar
  Existential: hay haber existir
  Gerund: "*ando *iendo *yendo *ándose *iéndose"
  Participle: >-
    *ado *ada *ados *adas *ido *ida *idos *idas *ído *ída *ídos *ídas *uesto *uesta *uestos *uestas
    *scrito *scrita *scritos *scritas *ierto *ierta *uelto *uelta hecho hecha dicho visto muerto roto
  Infinitive: "*ar *er *ir *ír *arse *erse *irse"
  WithClitic: >-
    *[aei]rl[aeo] *[aei]rl[aeo]s *[aei]r[mst]e *[aei]rnos *ndol[aeo] *ndol[aeo]s *ndo[mst]e
    *[áéí]*[ae]me *[áéí]*[ae]nos *[áéí]*[ae]l[eo]
  # Function words
  Definite: el la los las lo
  Indefinite: un una unos unas
  Article: $Definite $Indefinite
  Contraction: al del
  De: de del
  A: a al
  Oblique: a al con contra de del en para por sobre
  Que: que
  Relative: que cual cuales quien quienes
  Se: se
  Clitic: me te se le les nos os lo
  Degree: más
  Manner: forma manera modo
  Percent: "%"
  Locative: >-
    acerca además alrededor antes cerca debajo delante dentro después detrás encima frente fuera
    junto lejos pesar través
  Determiner: >-
    $Article este esta estos estas ese esa esos esas aquel aquella mi mis tu tus su sus nuestro
    nuestra nuestros nuestras cada
  Conjunction: y e o u ni pero sino que si como aunque porque cuando mientras donde
  # Parts of speech, guessed for plain text. A word may pass for several.
  Prep: $Oblique ante bajo desde durante entre hacia hasta mediante según sin tras
  Function: $Prep $Determiner $Conjunction $Clitic $Degree no
  Content: "*"
  Noun: $Content
  Nominal: $Content
  Adj: $Content
  Adv: $Content
  # The first person in -o is left out, as it cannot be told from a noun.
  Verb: >-
    $Gerund $Participle $Infinitive $WithClitic $TenseV $Copula $LightVB $AspectV $Ir
    *a *e *an *en *ó *é *í *á *án *ás *ron *mos *áis *éis *ías *abas *ujo dijo pudo quiso vino *tuvo
    *puso dio vio
  # A verb that can follow its subject by itself.
  Finite: $Verb
except:
  SupportV: $Copula
  Content: $Function $Punctuation
  Verb: $Function
  Finite: $Gerund $Participle $Infinitive

forms:
  haber: >-
    he has ha hemos habéis han había habías habíamos habían hubo hubieron habr* haya hayas hayamos
    hayan hubier* hubies* habido habiendo
  ser: >-
    soy eres es somos sois son era eras éramos eran fui fue fuimos fueron seré será serán seremos
    sería serían sea seas seamos sean fuera fueran fuese fuesen sido siendo
  estar: >-
    estoy estás está estamos estáis están estaba estabas estábamos estaban estuv* estar* esté estén
    estado estando
  ir: voy vas va vamos vais van iba ibas íbamos iban irá irán vaya vayan
  hacer: >-
    hago haces hace hacemos hacen hacía hacían hice hizo hicimos hicier* haré hará haremos harán
    haría harían haga hagan hecho haciendo hacerse
  dar: doy das da damos dan daba daban di dio dimos dier* daré dará darán daría dé den dado dando darse
  tomar: tomo tomas toma tomamos toman tomab* tomé tomó tomar* tome tomen tomado tomando
  poner: pongo pones pone ponemos ponen ponía* puse puso pusi* pondr* ponga* puesto poniendo ponerse
  tener: tengo tienes tiene tenemos tienen tenía* tuve tuvo tuvi* tendr* tenga* tenido teniendo
  llevar: llev*
  echar: echa echan echab* echó echar* echado
  prestar: presta prestan prestab* prestó prestar* prestado prestando
  soler: suelo sueles suele solemos suelen solía*
  acabar: acab*
  seguir: sigo sigue siguen seguía* siguió siguieron seguir* siga sigan seguido
  continuar: continúa continúan continuab* continuó continuar* continuado
  empezar: empiez* empez* empiece*
  comenzar: comienza comienzan comenz* comience*
  volver: vuelv* volv* vuelto
  dejar: dej*
  quedar: qued*
  convertir: conviert* convirt* convert*
  llegar: lleg*
  existir: existe existen existía* existió existieron exista existan existir*
  entrar: entro entra entran entramos entrab* entré entró entrar* entrado entrando
  salir: salgo sale salen salimos salía* salí salió salieron saldr* salido saliendo
  subir: subo sube suben subimos subía* subí subió subieron subir* subido subiendo
  bajar: baja bajan bajamos bajab* bajé bajó bajar* bajado bajando
  cruzar: cruzo cruza* cruzó crucé
  atravesar: atravies* atraves*
  pasar: pasa pasan pasamos pasab* pasé pasó pasar* pasado pasando
  regresar: regres*
  alejar: aleja alejan alejab* alejó alejar*
  acercar: acerca acercan acercab* acercó acercar*
