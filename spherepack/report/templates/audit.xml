<?xml version="1.0" encoding="UTF-8"?>
{% set failing = audit.problems|map(attribute="claim")|unique(true)|list %}
{% set names = (audit.claims|map(attribute="id")|list + failing)|unique(true)|list %}
<testsuites>
<testsuite name="{{ audit.title }}" tests="{{ names|length }}" failures="{{ failing|length }}" errors="0" skipped="0">
{% for name in names %}
{% set claim = audit.claim(name) %}
<testcase classname="spherepack.audit" name="{{ name }}" time="{{ '%.3f' % (claim.checks|sum(attribute='outcome.seconds') if claim else 0) }}">
{% if name in failing %}
<failure message="{{ audit.problems|selectattr('claim', 'eq', name)|join('; ', attribute='message') }}">
{% for problem in audit.problems if problem.claim == name %}
{{ problem.message }}
{% endfor %}
{% for step in (claim.counterexample.steps if claim and claim.counterexample else []) %}
{{ step }}
{% endfor %}
</failure>
{% endif %}
{% if claim %}
<system-out>{{ claim.where }}: {{ claim.statement }}
{{ claim.verdict }}: {{ details.scope(claim) }}{% for warning in claim.warnings %}

Warning: {{ warning }}{% endfor %}{% for given, then in details.decided(claim) %}

Decided: given {{ given }}, then {{ then }}{% endfor %}{% if claim.evidence == "kernel" %}

In Coq: {{ claim.kernel.statement }}{% endif %}{% if not audit.compared %}

{{ summary.gate(audit) }}{% endif %}</system-out>
{% endif %}
</testcase>
{% endfor %}
</testsuite>
</testsuites>
