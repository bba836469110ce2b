<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{% for page in urls %}
{% for language in site.settings.languages %}
<url><loc>{{ site_url }}{{ language }}/{{ page|urlencode }}</loc></url>
{% endfor %}
{% endfor %}
</urlset>
