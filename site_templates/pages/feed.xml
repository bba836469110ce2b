{% import "parts/bits.html" as bits %}
{% set published = site.editions|selectattr("is_open")|rejectattr("published")|list %}
{% set here = site_url ~ lang ~ "/" if site_url else "./" %}
{% set scheme = here if site_url else "urn:vetta:" ~ lang ~ ":" %}
<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="{{ lang }}">
<title>{{ site.settings.title|label }} – {{ _("Results") }}</title>
<id>{{ scheme }}feed.xml</id>
<link href="{{ here }}"/>
<link rel="self" href="{{ here }}feed.xml"/>
<author><name>{{ site.settings.title|label }}</name></author>
<updated>{{ published[0].dates.end.isoformat() if published else "1970-01-01T00:00:00Z" }}</updated>
{% for view in published %}
<entry>
<title>{{ bits.edition_name(view) }} ({{ terms.STATUSES[view.status]|translate }}{% if view.simulated %}, {{ _("simulated") }}{% endif %})</title>
{# The status is part of the id, so that final results show up as news. #}
<id>{{ scheme }}{{ view.url|urlencode }}#{{ view.status }}</id>
<link href="{{ here }}{{ view.url|urlencode }}"/>
<updated>{{ view.dates.end.isoformat() }}</updated>
<summary>{% for ranking in view.rankings %}{{ terms.division_name(ranking.division, view.rules)|show }}: {{ ranking.standings[0].call }} ({{ ranking.standings[0].score|number }}). {% endfor %}</summary>
</entry>
{% endfor %}
</feed>
