"""The codes and names by which files call their languages."""

import re

# ISO 639-1.
_TWO_LETTERS = """
aa ab ae af ak am an ar as av ay az ba be bg bi bm bn bo br bs ca ce ch co cr cs cu cv cy da de dv
dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu hy hz ia id ie
ig ii ik io is it iu ja jv ka kg ki kj kk kl km kn ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv
mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm
rn ro ru rw sa sc sd se sg si sk sl sm sn so sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts
tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za zh zu
"""
# A code, then other ways to name its language. Any language can be chosen without being here.
_NAMES = """
af afrikaans; am amharic; ar ara arabic arabe العربية; ay aymara; az azerbaijani; be belarusian;
bg bul bulgarian български; bn bengali; br breton; bs bosnian; ca catalan català;
cs ces czech čeština; cy welsh cymraeg; da danish dansk; el greek ελληνικά;
de deu ger german deutsch allemand alemán tedesco alemão немецкий;
en eng english anglais englisch inglés inglese inglês engels английский ingilizce 英语 英語 英文;
eo esperanto; es spa spanish español castellano espagnol spanisch spagnolo espanhol испанский;
et estonian eesti; eu basque euskara; fa fas persian farsi فارسی; fi finnish suomi;
fr fra fre french français francais französisch francés francese francês французский;
ga irish gaeilge; gl galician galego; gn guarani; gu gujarati; ha hausa; he heb hebrew עברית;
hi hindi हिन्दी; hr hrv croatian hrvatski; hu hungarian magyar; hy armenian; id ind indonesian;
ig igbo; is isl icelandic íslenska; it ita italian italiano italien italienisch;
ja jpn japanese japonais japanisch 日本語; ka georgian; kk kazakh; km khmer; kn kannada;
ko kor korean 한국어; ku kurdish; la latin; lt lithuanian; lv latvian; mi maori; mk macedonian;
ml malayalam; mn mongolian; mr marathi; ms malay; mt maltese; my burmese; ne nepali;
nl nld dutch nederlands; no norwegian norsk; pa punjabi; pl pol polish polski; ps pashto;
pt portuguese português portugais portugués; qu quechua; ro ron romanian română;
ru rus russian русский russe russisch ruso; si sinhala; sk slk slovak; sl slv slovenian slovene;
so somali; sq albanian; sr srp serbian; sv swe swedish svenska; sw swahili kiswahili; ta tamil;
te telugu; th thai ไทย; tl tagalog filipino; tr tur turkish türkçe; uk ukr ukrainian українська;
ur urdu; uz uzbek; vi vietnamese; xh xhosa; yo yoruba; zh zho chinese chinois 中文 汉语; zu zulu
"""
_CODE_OF = {code: code for code in _TWO_LETTERS.split()} | {
    name: names[0] for names in map(str.split, _NAMES.split(";")) for name in names
}
# A language with a script, a region or both, as in zh-Hant-TW, es-419 or sr_RS@latin.
_TAG = re.compile(r"([a-z]{2,3})((?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?(?:@\w+)?)")


def spelled_alike(name: str) -> str:
    """A code or a name without the differences of case, spacing and `_` against `-`."""
    return " ".join(name.casefold().replace("_", "-").split())


def code_of(name: str) -> str | None:
    """The code of a well-known language, from its name or any spelling of its code."""
    name = spelled_alike(name)
    if name in _CODE_OF:
        return _CODE_OF[name]
    tag = _TAG.fullmatch(name)
    return _CODE_OF[tag[1]] + tag[2] if tag and tag[1] in _CODE_OF else None


def name_of(code: str) -> str:
    """The English name of a well-known language, or else its code."""
    names = (name for name, own in _CODE_OF.items() if own == code and len(name) > 3)
    return next(names, "").title() or code
