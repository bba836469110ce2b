"""Headings and labels as entrants might choose them. Many are on purpose in no list that the readers have."""

HEADINGS = {
    "date": ("Data", "Datum", "Date", "Giorno", "Quel jour", "Wann", "Fecha", "Dátum"),
    "time": ("Ora UTC", "UTC", "Heure", "Zeit", "Quando", "Hora", "Čas", "Start"),
    "local": ("Ora locale", "Lokalzeit", "Heure locale", "Local time"),
    "call": ("Nominativo", "Rufzeichen", "Indicatif", "Call", "Con chi", "Partner", "Značka", "OM"),
    "band": ("Banda", "Band", "QRG", "Gamma", "Pásmo"),
    "mode": ("Modo", "Mode", "Betriebsart", "Tipo", "Druh"),
    "sent.rst": ("RST inviato", "RST ges.", "RST envoyé", "Sent", "Dato", "Odesláno", "Gab"),
    "received.rst": ("RST ricevuto", "RST erh.", "RST reçu", "Rcvd", "Preso", "Přijato", "Bekam"),
    "sent.serial": ("N. inviato", "Nr. ges.", "No envoyé", "STX", "Mio progressivo", "Číslo"),
    "received.serial": ("N. ricevuto", "Nr. erh.", "No reçu", "SRX", "Suo", "Jeho"),
    "sent.text": ("Text gesendet", "Testo inviato", "Texte envoyé", "Spruch", "Frase"),
    "received.text": ("Text erhalten", "Testo ricevuto", "Texte reçu", "Antwort", "Risposta"),
    "received.locator": ("Locatore", "Locator", "WWL", "Dove", "Quadrat", "QRA"),
    "received.reference": ("Referenza", "Ref.", "N° cima", "Sommet", "Vetta", "Sigla"),
    "sent.locator": ("Mio locatore", "My loc", "Da", "Von"),
    "number": ("N.", "#", "Nr", "QSO"),
    "km": ("km", "QRB", "Punti", "Strecke"),
    "name": ("Nome", "Name", "Chi era", "OP", "Amico"),
    "note": ("Note", "Bemerkung", "Varie", "Info"),
    "spare": ("Colonna1", "Spalte2"),
}
LABELS = {
    "call": ("Nominativo", "Rufzeichen", "Indicatif", "Stazione", "Teilnehmer", "Concorrente"),
    "locator": ("Locatore", "Locator", "QTH", "Quadrato", "Feld"),
    "reference": ("Referenza", "Cima", "Sommet", "Attivazione"),
    "section": ("Categoria", "Kategorie", "Partecipo come", "Gruppo"),
    "power": ("Potenza", "Leistung", "Puissance", "Uscita"),
    "altitude": ("Quota", "Höhe", "Altitude", "m ü. M."),
    "site": ("Standort", "Luogo", "Emplacement"),
    "name": ("Nome", "Name", "Operatore", "Verantwortlich", "Compilato da"),
    "street": ("Indirizzo", "Adresse", "Recapito", "Wohnhaft"),
    "phone": ("Telefono", "Natel", "Reperibile", "Kontakt"),
    "email": ("E-mail", "Courriel", "Posta", "Erreichbar"),
}
WEIGHT_HEADINGS = (("Komponente", "Gewicht (g)"), ("Matériel", "Poids"), ("Cosa", "Quanto"), ())
TOTALS = ("Total", "Totale", "Gesamtgewicht", "Alles", "In tutto", "")
PRIVATE = {
    "name": ("Zebedeo Quaglia", "Ottilie Zwyssig", "Aimé Vuilleumier"),
    "street": ("Via Segreta 12, 20099 Borgonero", "Tannenweglein 7, 3999 Oberhinten", "Chemin Caché 4"),
    "phone": ("+41 79 555 01 77", "333 5550188", "031/555 01 99"),
    "email": ("zebedeo.q@example.org", "ottilie@example.org"),
}
# A filed copy may hold no piece of them.
TRACES = (
    "zebedeo", "quaglia", "ottilie", "zwyssig", "vuilleumier", "segreta", "borgonero", "tannenweglein", "oberhinten",
    "caché", "5550188", "555 01", "example",
)  # fmt: skip
