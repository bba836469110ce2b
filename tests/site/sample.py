"""A small repository with every kind of page, and hostile or private text in every field."""

import io
from random import Random

from PIL import Image

from simulator import scenarios
from simulator.editions import copy_contest, write_edition
from tests.helpers import decision, edi, lay_out, nmd, write

HOSTILE = "<img src=x onerror=alert(1)>${alert(2)}{{7*7}}</script>"
PRIVATE = ("Zebedeo", "zebedeo@example.org", "Via Segreta", "+41 79 555 01 00")


def photo():
    """Wider than high as stored, to be turned upright, and with a name in its metadata."""
    exif, data = Image.Exif(), io.BytesIO()
    exif[0x0112], exif[0x013B] = 6, PRIVATE[0]
    Image.new("RGB", (2400, 1200), "teal").save(data, "JPEG", exif=exif, comment=PRIVATE[0])
    return data.getvalue()


def write_sample(root):
    name, email, street, phone = PRIVATE
    station = f"#;OPNAME=;{name}\n#;EMAIL=;{email}\n#;KOORD_X=;662100\n#;KOORD_Y=;203500\n"
    hostile = f"#;ORT=;{HOSTILE}\n#;KANTON=;{HOSTILE}\n#;STA02BEZ=;{HOSTILE}\n"
    hostile += f"#;STA02GRAMM=;10\n#;STA05BEZ=;ask {email} or {phone}\n"
    ours = f"""
        0610;HB9QBB/P;599;il fait beau temps;599;il tempo era bello
        0620;HB9QCC/P;599;{HOSTILE};599;{HOSTILE}
        0630;{HOSTILE};599;;599;
        0640;HB9QBB/P;59;sonne auf dem napf;59;nebel im tal unten
        write to {email}
    """
    theirs = """
        0610;HB9QAA/P;599;il tempo era bello;599;il fait beau temps
        0640;HB9QAA/P;59;wolken am gipfel;59;sonne auf dem napf
    """
    files = {
        "HB9QAA-P.csv": station + hostile + nmd(ours),
        "HB9QBB-P.csv": "#;ORT=;=1+1\n#;KOORD_X=;600000\n#;KOORD_Y=;200000\n" + nmd(theirs, grams=2000),
        "HB9QDD-P.csv": nmd("0700;DL1QZZ;599;;599;", grams=6500),
        f"scan {email}.pdf": b"%PDF",
        "registrations.csv": f"call,name,email\nHB9QAA/P,{name},{email}\nHB9QBB/P\nHB9QCC/P\nHB9QDD/P\n",
        "decisions.toml": decision("HB9QDD", "strike", worked="DL1QZZ"),
        f"media/HB9QAA/{name}.jpg": photo(),
        "media/HB9QAA/broken.jpg": b"\xff\xd8\xff not really",
        "media/HB9QAA/report.md": f"# Up\n\n**Cold.** {HOSTILE} [x](javascript:alert(3))\n"
        f"![](https://example.org/a.png) {email}",
    }
    lay_out(root, "nmd", files)
    private = {"RName": name, "PAdr1": street, "RPhon": phone, "RHBBS": email}
    summit = edi(
        "IK2QAA/P", "JN45VX", "0810 IK2QBB 1 1 JN45OL", "260815", PSect="QP", PExch="LO-901", STXEq=HOSTILE, **private
    )
    lay_out(
        root,
        "ferragosto",
        {"a.edi": summit.replace("[Remarks]", f"[Remarks]\n{street}"), "media/IK2QAA/1.jpg": photo()},
    )
    write_edition(root, "ferragosto/2025", scenarios.ferragosto(Random(1), 2025, size=18))
    write_edition(root, "smac/2026", scenarios.smac(Random(1), 2026, size=10))
    lay_out(
        root,
        "qrp-day",
        {"IK2QYY_JN45AB.edi": edi("IK2QYY", "JN45AB", "0810 IK2QXX 1 1 JN46CD")},
        'status = "collecting"',
    )
    secret = edi("OK1QAA", "JO55WW", "0810 OK9QSS 1 1 JO65FR\n0820 OK9QTT 1 1 J065FR")
    lay_out(
        root,
        "iaru-r1",
        {"a.edi": secret, "decisions.toml": decision("OK1QAA", "strike", worked="OK9QTT")},
        "[publish]\nqso_lists = false",
    )
    copy_contest(root, "vkv-pa")
    write(root, {"content/vkv-pa/rules.en.md": "Times may differ by {{ cross_check.minutes }} minutes."})
    return root
