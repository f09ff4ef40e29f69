# Words that every output shares.
verdict.pass: pass
verdict.fail: fail
verdict.incomplete: incomplete
verdict.review: review
verdict.info: info
verdict.not_applicable: not applicable

standing.text: primary text
standing.paper: from the paper
standing.corroborated: corroborated
standing.unconfirmed: unconfirmed
standing.project: own decision

meaning.text: read in the rule's primary text
meaning.paper: taken from the paper named
meaning.corroborated: agrees with an independent program, or reproduces a published figure
meaning.unconfirmed: checked against no source
meaning.project: this project's own decision, taken on the safe side

authority.statutory: statutory
authority.class: class rule
authority.standard: standard
authority.port: port rule
authority.published_method: published method
authority.submission: the submission's own
authority.organisation: an organisation's own rule
