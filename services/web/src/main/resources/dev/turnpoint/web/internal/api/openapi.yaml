# The schemas of the events, such as ProbabilityEvent, are added from their Avro files when served.
openapi: 3.1.0
info:
  title: Turnpoint
  version: "1"
  description: >-
    Recession probabilities, forecasts and alerts. A period is a month (2008-09) or a quarter
    (2008Q3). Answers may gain fields and columns; none is removed or renamed within v1.
servers:
  - url: /api/v1
security:
  - {}
  - token: []
paths:
  /models:
    get:
      operationId: listModels
      summary: Every model, with its latest nowcast
      parameters:
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Models"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /models/{model}:
    get:
      operationId: getModel
      summary: A model's file
      parameters:
        - $ref: "#/components/parameters/model"
      responses:
        "200":
          description: The file as it was given.
          content: {application/yaml: {schema: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: putModel
      summary: Add or replace a model
      parameters:
        - $ref: "#/components/parameters/model"
      requestBody:
        required: true
        description: A model file whose name is that in the path.
        content: {application/yaml: {schema: {type: string}}}
      responses:
        "200":
          description: Replaced.
          content: {application/yaml: {schema: {type: string}}}
        "201":
          description: Added.
          content: {application/yaml: {schema: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: removeModel
      summary: Remove a model
      parameters:
        - $ref: "#/components/parameters/model"
      responses:
        "204": {description: Removed.}
        default: {$ref: "#/components/responses/Problem"}
  /models/{model}/probability:
    get:
      operationId: getProbability
      summary: The newest probability event
      description: As CSV, its row of the nowcasts.
      parameters:
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/ProbabilityEvent"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /models/{model}/nowcasts:
    get:
      operationId: listNowcasts
      summary: The nowcast of each release, oldest first
      parameters:
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Nowcasts"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /models/{model}/history:
    get:
      operationId: getHistory
      summary: First print, filtered and smoothed probability of each period
      parameters:
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/History"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /models/{model}/contributions:
    get:
      operationId: getContributions
      summary: What the release's data did to the nowcast, largest first
      parameters:
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/format"
        - {name: by, in: query, schema: {type: string, enum: [series, group], default: series}}
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Contributions"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /models/{model}/forecasts:
    get:
      operationId: getForecasts
      summary: The probability of recession by horizon
      parameters:
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Forecasts"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /models/{model}/series-forecasts:
    get:
      operationId: getSeriesForecasts
      summary: Each series' mean and quantiles by horizon
      parameters:
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/format"
        - {name: series, in: query, description: Only this series., schema: {type: string}}
        - {name: horizon, in: query, description: Only this horizon., schema: {type: integer, minimum: 1}}
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/SeriesForecasts"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /models/{model}/cross-section:
    get:
      operationId: getCrossSection
      summary: Quantiles of the transformed series in each period
      parameters:
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/CrossSection"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /models/{model}/parameters:
    get:
      operationId: getParameters
      summary: Posterior summaries from the newest re-estimation
      parameters:
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Parameters"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /models/{model}/turning-points:
    get:
      operationId: listTurningPoints
      summary: Peaks and troughs called, moved and withdrawn, oldest first
      parameters:
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/TurningPoints"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /alerts:
    get:
      operationId: listAlerts
      summary: Alerts raised and cleared, oldest first
      parameters:
        - $ref: "#/components/parameters/watched"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/format"
        - {name: rule, in: query, description: "Only this rule, which must exist or have events.", schema: {type: string}}
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Alerts"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /recessions:
    get:
      operationId: listRecessions
      summary: The NBER's peaks and troughs
      parameters:
        - $ref: "#/components/parameters/format"
        - {name: frequency, in: query, schema: {type: string, enum: [monthly, quarterly], default: monthly}}
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Recessions"}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /rules:
    get:
      operationId: listRules
      summary: Alert rules, with their state and deliveries
      parameters:
        - $ref: "#/components/parameters/watched"
      responses:
        "200":
          description: The rules by name.
          content: {application/json: {schema: {$ref: "#/components/schemas/Rules"}}}
        default: {$ref: "#/components/responses/Problem"}
  /rules/{rule}:
    get:
      operationId: getRule
      summary: One rule
      parameters:
        - $ref: "#/components/parameters/rule"
      responses:
        "200":
          description: The rule.
          content: {application/json: {schema: {$ref: "#/components/schemas/Rule"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: putRule
      summary: Add or replace a rule and its targets
      description: Also takes a Rule as it was got. Its state is ignored, and its list of targets, unchanged, keeps them.
      parameters:
        - $ref: "#/components/parameters/rule"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RuleRequest"}}}
      responses:
        "200":
          description: Replaced.
          content: {application/json: {schema: {$ref: "#/components/schemas/Rule"}}}
        "201":
          description: Added.
          content: {application/json: {schema: {$ref: "#/components/schemas/Rule"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: removeRule
      summary: Remove a rule and its targets
      parameters:
        - $ref: "#/components/parameters/rule"
      responses:
        "204": {description: Removed.}
        default: {$ref: "#/components/responses/Problem"}
  /rules/{rule}/trials:
    post:
      operationId: tryRule
      summary: Send a trial alert to each of a rule's targets
      parameters:
        - $ref: "#/components/parameters/rule"
      responses:
        "200":
          description: What each target answered.
          content: {application/json: {schema: {$ref: "#/components/schemas/Trials"}}}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/releases:
    post:
      operationId: postRelease
      summary: Publish a data file
      description: Takes what the ingest command takes. Posting a release twice changes nothing.
      parameters:
        - {name: dataset, in: path, required: true, schema: {type: string}}
        - {name: file, in: query, description: "The file's name, which may give the release date.", schema: {type: string}}
        - {name: released, in: query, description: When the values became public., schema: {type: string}}
        - {name: amend, in: query, description: The file only adds or corrects some periods., schema: {type: boolean}}
        - {name: force, in: query, description: Publishes despite a probable error in the data., schema: {type: boolean}}
        - {name: dateOrder, in: query, schema: {type: string, enum: [dmy, mdy]}}
        - {name: decimal, in: query, schema: {type: string, enum: [point, comma]}}
        - {name: frequency, in: query, schema: {type: string, enum: [monthly, quarterly]}}
        - {name: daily, in: query, description: How daily or weekly values become a month., schema: {type: string, enum: [mean, sum, last]}}
        - {name: encoding, in: query, schema: {type: string}}
        - {name: sheet, in: query, schema: {type: string}}
      requestBody:
        required: true
        description: The file's bytes.
        content: {application/octet-stream: {}}
      responses:
        "202":
          description: Stored. The results follow as events.
          content: {application/json: {schema: {$ref: "#/components/schemas/Releases"}}}
        default: {$ref: "#/components/responses/Problem"}
  /events:
    get:
      operationId: followEvents
      summary: Server-sent events
      description: >-
        Events named probability, forecast, turning-point and alert, whose data is a ProbabilityEvent,
        ForecastEvent, TurningPointEvent or AlertEvent. Each type keeps its order.
      parameters:
        - {name: model, in: query, description: Only this model's events and staleness alerts., schema: {type: string}}
        - {name: type, in: query, description: Event names separated by commas., schema: {type: string}}
        - {name: after, in: query, description: "An event's id, or start. Without it, only new events.", schema: {type: string}}
        - {name: Last-Event-ID, in: header, description: Resumes after this id; outranks after., schema: {type: string}}
      responses:
        "200":
          description: A stream that stays open.
          content: {text/event-stream: {schema: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
  /openapi.json:
    get:
      operationId: getOpenApi
      summary: This document
      security: []
      responses:
        "200":
          description: The document.
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed if the server was started with a token.}
  parameters:
    model: {name: model, in: path, required: true, schema: {type: string}}
    rule: {name: rule, in: path, required: true, schema: {type: string}}
    watched:
      name: model
      in: query
      description: Only what watches this model, or the staleness of its dataset.
      schema: {type: string}
    asOf:
      name: asOf
      in: query
      description: Answer from what was released by this time. A date includes its whole day in UTC.
      schema: {type: string, examples: ["2008-10-31", "2008-10-31T12:30:00Z"]}
    format:
      name: format
      in: query
      description: Outranks the Accept header.
      schema: {type: string, enum: [json, csv], default: json}
  responses:
    Problem:
      description: A refusal or a failure.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: The cause and the remedy.}
        field: {type: string, description: "The parameter, header or key at fault, or body."}
    Source:
      type: object
      description: The update that the rows come from. CSV has released and pseudoRealTime as its last columns.
      properties:
        model: {type: string}
        sequence: {type: integer}
        releaseId: {type: string}
        released: {type: string, format: date-time}
        pseudoRealTime: {type: boolean}
    Models:
      type: object
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              dataset: {type: [string, "null"]}
              frequency: {type: [string, "null"]}
              released: {type: [string, "null"], format: date-time}
              period: {type: [string, "null"], description: Null until the first result.}
              nowcast: {type: [number, "null"]}
              pseudoRealTime: {type: [boolean, "null"]}
              sequence: {type: [integer, "null"]}
              problem: {type: [string, "null"], description: Why the latest fit failed.}
    Nowcasts:
      type: object
      properties:
        model: {type: string}
        items:
          type: array
          items:
            type: object
            properties:
              released: {type: string, format: date-time}
              period: {type: string}
              nowcast: {type: number}
              monteCarloError: {type: [number, "null"]}
              observedShare: {type: number}
              pseudoRealTime: {type: boolean}
              converged: {type: boolean}
              settled: {type: boolean}
              sequence: {type: integer}
              releaseId: {type: string}
    History:
      type: object
      allOf: [$ref: "#/components/schemas/Source"]
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              period: {type: string}
              firstPrint: {type: [number, "null"], description: The nowcast of the first release in which the period was the newest.}
              filtered: {type: number}
              smoothed: {type: number}
    Contributions:
      type: object
      allOf: [$ref: "#/components/schemas/Source"]
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              group: {type: string, description: Only by series.}
              newObservations: {type: number}
              revisions: {type: number}
    Forecasts:
      type: object
      allOf: [$ref: "#/components/schemas/Source"]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/HorizonForecast"}}
    SeriesForecasts:
      type: object
      allOf: [$ref: "#/components/schemas/Source"]
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              series: {type: string}
              group: {type: string}
              horizon: {type: integer}
              period: {type: string}
              mean: {type: [number, "null"]}
            patternProperties:
              ^p[0-9.]+$: {type: [number, "null"], description: "A percentile, such as p5."}
    CrossSection:
      type: object
      allOf: [$ref: "#/components/schemas/Source"]
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              period: {type: string}
            patternProperties:
              ^p[0-9.]+$: {type: [number, "null"], description: "A percentile, such as p5."}
    Parameters:
      type: object
      allOf: [$ref: "#/components/schemas/Source"]
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              owner: {type: [string, "null"], description: The series or group that it belongs to.}
              mean: {type: [number, "null"]}
              deviation: {type: [number, "null"], description: The standard deviation.}
              p5: {type: [number, "null"]}
              p50: {type: [number, "null"]}
              p95: {type: [number, "null"]}
    TurningPoints:
      type: object
      properties:
        model: {type: string}
        items: {type: array, items: {$ref: "#/components/schemas/TurningPointEvent"}}
    Alerts:
      type: object
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/AlertEvent"}}
    Recessions:
      type: object
      properties:
        source: {type: string}
        items:
          type: array
          items:
            type: object
            properties:
              peak: {type: string}
              trough: {type: [string, "null"]}
    Releases:
      type: object
      properties:
        dataset: {type: string}
        items:
          type: array
          items:
            type: object
            properties:
              id: {type: string}
              released: {type: string, format: date-time}
              source: {type: string}
              series: {type: integer}
    Trials:
      type: object
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              id: {type: string}
              label: {type: string}
              delivered: {type: boolean}
              error: {type: [string, "null"]}
    Rules:
      type: object
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Rule"}}
    RuleSettings:
      type: object
      description: A probability rule, or with staleAfter a staleness rule. What is left out takes its default.
      properties:
        name: {type: string}
        watch: {type: string, enum: [NOWCAST, RECESSION_WITHIN, STALENESS]}
        model: {type: string}
        horizon: {type: integer, description: Watches recession within so many periods.}
        raiseAt: {type: number}
        clearAt: {type: number}
        raisePeriods: {type: integer}
        clearPeriods: {type: integer}
        minObservedShare: {type: number}
        maxAge: {type: string, examples: [60d], description: Targets are not told of older data.}
        dataset: {type: string}
        staleAfter: {type: string, examples: [45d]}
    RuleRequest:
      type: object
      allOf: [$ref: "#/components/schemas/RuleSettings"]
      properties:
        targets:
          type: array
          description: Left out, the rule keeps those that it has.
          items:
            type: object
            required: [kind, url]
            properties:
              kind: {type: string, enum: [webhook, slack]}
              url: {type: string, writeOnly: true}
              secret: {type: string, writeOnly: true, description: "A webhook's signing secret: whsec_ and base64."}
    Rule:
      type: object
      allOf: [$ref: "#/components/schemas/RuleSettings"]
      properties:
        condition: {type: string, description: The rule in words.}
        raised: {type: boolean}
        probability: {type: [number, "null"], description: The watched probability now.}
        period: {type: [string, "null"]}
        note: {type: [string, "null"], description: Why the rule cannot judge the newest update.}
        targets:
          type: array
          items:
            type: object
            properties:
              id: {type: string}
              label: {type: string, description: "The kind, scheme, host and port."}
              pending: {type: integer}
              failed: {type: integer}
              status: {type: [string, "null"], description: That of the latest delivery.}
              error: {type: [string, "null"], description: Why the latest attempt failed.}
              nextAttempt: {type: [string, "null"], format: date-time}
