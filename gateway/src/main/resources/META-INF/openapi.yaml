openapi: 3.1.0
info:
  title: Wattpath
  description: >-
    Keeps an elastic optical network at the fewest watts that still carry its traffic. A change is answered with its
    revision once Kafka has it; ask for the plan of that revision to wait for the result.
  license: {name: Apache-2.0, identifier: Apache-2.0}
security: [{}, {bearer: []}]
tags: [{name: Networks}, {name: Changes}, {name: Plans}, {name: Demo}, {name: Access}]
paths:
  /api/v1/networks:
    get:
      operationId: listNetworks
      tags: [Networks]
      summary: List the networks
      responses:
        '200':
          description: Their statuses
          content: {application/json: {schema: {properties: {networks: {type: array, items: {$ref: '#/components/schemas/Status'}}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}:
    parameters: [{$ref: '#/components/parameters/id'}]
    put:
      operationId: putNetwork
      tags: [Networks]
      summary: Create or replace a network from a file in any supported format
      parameters:
        - {name: example, in: query, description: A built-in example in place of a body, schema: {type: string}}
        - {name: profile, in: query, description: A named set of rules, schema: {type: string}}
        - {name: set, in: query, description: NAME=VALUE, schema: {type: array, items: {type: string}}}
        - {name: routeFactor, in: query, description: Fibre km for each great-circle km, schema: {type: number}}
        - {name: defaultKm, in: query, description: For links with no length, schema: {type: number}}
        - {name: modeWatts, in: query, description: '[NAME=]W for a GNPy equipment file', schema: {type: array, items: {type: string}}}
        - $ref: '#/components/parameters/strategy'
        - $ref: '#/components/parameters/effort'
        - $ref: '#/components/parameters/seed'
        - $ref: '#/components/parameters/filename'
        - $ref: '#/components/parameters/totalTbps'
        - $ref: '#/components/parameters/dateOrder'
        - $ref: '#/components/parameters/decimalMark'
        - $ref: '#/components/parameters/sheet'
        - $ref: '#/components/parameters/column'
        - $ref: '#/components/parameters/ignoreColumn'
        - $ref: '#/components/parameters/where'
        - $ref: '#/components/parameters/fillDown'
        - $ref: '#/components/parameters/rateUnit'
        - $ref: '#/components/parameters/lengthUnit'
        - $ref: '#/components/parameters/linkDirection'
        - $ref: '#/components/parameters/trafficDirection'
        - $ref: '#/components/parameters/matrixSources'
        - $ref: '#/components/parameters/hiddenRows'
        - $ref: '#/components/parameters/coordinates'
        - $ref: '#/components/parameters/encoding'
        - $ref: '#/components/parameters/idempotencyKey'
      requestBody: {$ref: '#/components/requestBodies/Network'}
      responses:
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: getNetwork
      tags: [Networks]
      summary: The scenario as accepted so far
      responses:
        '200':
          description: The scenario
          content: {application/json: {schema: {$ref: '#/components/schemas/Scenario'}}}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: editNetwork
      tags: [Changes]
      summary: Add, change or remove links, and set parameters and rates, all or none
      parameters:
        - $ref: '#/components/parameters/idempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              properties:
                demands: {type: array, items: {$ref: '#/components/schemas/RateChange'}}
                links: {type: array, items: {$ref: '#/components/schemas/LinkEdit'}}
                parameters: {type: object, description: By name; null restores the default}
            example: {links: [{id: London-Paris, km: 360}], parameters: {marginDb: 2}}
      responses:
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteNetwork
      tags: [Networks]
      summary: Delete a network
      parameters:
        - $ref: '#/components/parameters/idempotencyKey'
      responses:
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/status:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: getStatus
      tags: [Networks]
      summary: Revisions, plan age and dead letters
      responses:
        '200':
          description: The status
          content: {application/json: {schema: {$ref: '#/components/schemas/Status'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/traffic:
    parameters: [{$ref: '#/components/parameters/id'}]
    post:
      operationId: setRates
      tags: [Changes]
      summary: Set some rates and keep the others; 0 removes
      parameters:
        - {name: measuredAt, in: query, description: When a live feed measured these rates, schema: {type: string, format: date-time}}
        - $ref: '#/components/parameters/filename'
        - $ref: '#/components/parameters/totalTbps'
        - $ref: '#/components/parameters/dateOrder'
        - $ref: '#/components/parameters/decimalMark'
        - $ref: '#/components/parameters/sheet'
        - $ref: '#/components/parameters/column'
        - $ref: '#/components/parameters/ignoreColumn'
        - $ref: '#/components/parameters/where'
        - $ref: '#/components/parameters/fillDown'
        - $ref: '#/components/parameters/rateUnit'
        - $ref: '#/components/parameters/trafficDirection'
        - $ref: '#/components/parameters/matrixSources'
        - $ref: '#/components/parameters/hiddenRows'
        - $ref: '#/components/parameters/encoding'
        - $ref: '#/components/parameters/idempotencyKey'
      requestBody: {$ref: '#/components/requestBodies/Traffic'}
      responses:
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: replaceTraffic
      tags: [Changes]
      summary: Replace all demands, with their rules
      parameters:
        - $ref: '#/components/parameters/filename'
        - $ref: '#/components/parameters/totalTbps'
        - $ref: '#/components/parameters/dateOrder'
        - $ref: '#/components/parameters/decimalMark'
        - $ref: '#/components/parameters/sheet'
        - $ref: '#/components/parameters/column'
        - $ref: '#/components/parameters/ignoreColumn'
        - $ref: '#/components/parameters/where'
        - $ref: '#/components/parameters/fillDown'
        - $ref: '#/components/parameters/rateUnit'
        - $ref: '#/components/parameters/trafficDirection'
        - $ref: '#/components/parameters/matrixSources'
        - $ref: '#/components/parameters/hiddenRows'
        - $ref: '#/components/parameters/encoding'
        - $ref: '#/components/parameters/idempotencyKey'
      requestBody: {$ref: '#/components/requestBodies/Traffic'}
      responses:
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/links:
    parameters: [{$ref: '#/components/parameters/id'}]
    post:
      operationId: setLinks
      tags: [Changes]
      summary: Cut or repair links
      parameters:
        - $ref: '#/components/parameters/idempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: {required: [links], properties: {links: {type: array, items: {$ref: '#/components/schemas/LinkChange'}}}}
            example: {links: [{id: London-Paris, down: true}]}
      responses:
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/optimise:
    parameters: [{$ref: '#/components/parameters/id'}]
    post:
      operationId: optimise
      tags: [Changes]
      summary: Plan afresh, whatever is lit
      parameters:
        - $ref: '#/components/parameters/strategy'
        - $ref: '#/components/parameters/effort'
        - $ref: '#/components/parameters/seed'
        - $ref: '#/components/parameters/idempotencyKey'
      responses:
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/what-if:
    parameters: [{$ref: '#/components/parameters/id'}]
    post:
      operationId: whatIf
      tags: [Changes]
      summary: Plan a change against the lit plan without applying it
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Changes'}
            example: {links: [{id: London-Paris, down: true}]}
      responses:
        '200':
          description: The plan and its difference
          content: {application/json: {schema: {$ref: '#/components/schemas/WhatIf'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/plan:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: getPlan
      tags: [Plans]
      summary: The newest plan, once it covers a revision
      parameters:
        - $ref: '#/components/parameters/revision'
      responses:
        '200':
          description: The plan
          content: {application/json: {schema: {$ref: '#/components/schemas/Plan'}}}
        '204': {description: No such plan within 30 s; ask again}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/snapshot:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: getSnapshot
      tags: [Plans]
      summary: The same, with its scenario and the status
      parameters:
        - $ref: '#/components/parameters/revision'
      responses:
        '200':
          description: All three
          content: {application/json: {schema: {$ref: '#/components/schemas/Snapshot'}}}
        '204': {description: No such plan within 30 s; ask again}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/history:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: getHistory
      tags: [Plans]
      summary: Traffic, watts and churn over time
      parameters:
        - {name: after, in: query, description: Only later revisions, schema: {type: integer}}
        - {name: from, in: query, description: The start of a period, schema: {type: string, format: date-time}}
        - {name: to, in: query, description: Its end; now unless given, schema: {type: string, format: date-time}}
      responses:
        '200':
          description: Oldest first
          content: {application/json: {schema: {properties: {history: {type: array, items: {$ref: '#/components/schemas/Summary'}}, period: {$ref: '#/components/schemas/Period'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/history/{revision}:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: getRevision
      tags: [Plans]
      summary: One revision's changes, step by step
      parameters:
        - {name: revision, in: path, required: true, schema: {type: integer}}
      responses:
        '200':
          description: Its summary with the steps
          content: {application/json: {schema: {$ref: '#/components/schemas/Summary'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/audit:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: audit
      tags: [Plans]
      summary: Findings and ranked actions for the lit plan, every first few of which are safe; changes nothing
      parameters:
        - {name: apply, in: query, description: 'Also give the plan that these actions leave: all, or ranks such as 1-5,8. An unsafe choice is a 400', schema: {type: string}}
        - {name: ignoreCuts, in: query, description: Take the room that is kept for cuts for waste, schema: {type: boolean, default: false}}
        - {name: revision, in: query, description: Answer 409 unless the lit plan is of this revision, schema: {type: integer}}
      responses:
        '200':
          description: The audit, and with apply the plan
          content: {application/json: {schema: {properties: {revision: {type: integer}, audit: {type: object}, plan: {type: object}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/first-second:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: firstSecond
      tags: [Plans]
      summary: What the lit lightpaths carry at once after each single cut; needs no re-plan
      responses:
        '200':
          description: One cut for each link in service and each shared-risk group
          content: {application/json: {schema: {properties: {revision: {type: integer}, cuts: {type: array, items: {$ref: '#/components/schemas/CutAtOnce'}}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/survive:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: survive
      tags: [Plans]
      summary: What each single cut would do to the lit plan; changes nothing
      responses:
        '200':
          description: One cut for each link in service and each shared-risk group
          content: {application/json: {schema: {properties: {revision: {type: integer}, cuts: {type: array, items: {$ref: '#/components/schemas/Cut'}}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/explain:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: explain
      tags: [Plans]
      summary: A lightpath's noise and modes, or a demand's routes and watts
      parameters:
        - {name: lightpath, in: query, description: Its id, schema: {type: string}}
        - {name: demand, in: query, description: Its id, schema: {type: string}}
      responses:
        '200':
          description: The explanation
          content: {application/json: {schema: {properties: {revision: {type: integer}, explanation: {type: object}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/export:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: export
      tags: [Plans]
      summary: The plan for other tools
      parameters:
        - $ref: '#/components/parameters/format'
      responses:
        '200': {$ref: '#/components/responses/Download'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: exportWithModes
      tags: [Plans]
      summary: The same, with a vendor's operational modes
      parameters:
        - $ref: '#/components/parameters/format'
      requestBody:
        required: true
        content: {text/csv: {schema: {type: string}}}
      responses:
        '200': {$ref: '#/components/responses/Download'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/report:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: getReport
      tags: [Plans]
      summary: The plan as one self-contained HTML file
      responses:
        '200': {$ref: '#/components/responses/Download'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/networks/{id}/events:
    parameters: [{$ref: '#/components/parameters/id'}]
    get:
      operationId: streamEvents
      tags: [Plans]
      summary: Follow a network
      parameters:
        - {name: Last-Event-ID, in: header, schema: {type: string}}
      responses:
        '200':
          description: Server-sent events named plan (a Summary), status, demo and deleted
          content: {text/event-stream: {schema: {type: string}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/choices:
    get:
      operationId: getChoices
      tags: [Networks]
      summary: The names that uploads take
      responses:
        '200':
          description: Examples, profiles, strategies, efforts and parameters
          content: {application/json: {schema: {properties: {parameters: {type: array, items: {properties: {name: {type: string}, kind: {type: string}, standard: {}, meaning: {type: string}, choices: {type: array, items: {type: string}}}}}}, additionalProperties: {type: array, items: {type: string}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/export:
    post:
      operationId: exportHeldPlan
      tags: [Plans]
      summary: Export a plan that is not lit, such as a what-if's
      parameters:
        - {name: format, in: query, required: true, schema: {type: string, enum: [csv, xlsx, openconfig, gnpy, html, json]}}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/WhatIf'}}
          multipart/form-data: {schema: {properties: {plan: {type: string, format: binary}, modes: {type: string, format: binary}}}}
      responses:
        '200': {$ref: '#/components/responses/Download'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/demo:
    parameters: [{$ref: '#/components/parameters/demoNetwork'}]
    get:
      operationId: getDemo
      tags: [Demo]
      summary: Where the demo stands
      responses:
        '200':
          description: Its state
          content: {application/json: {schema: {$ref: '#/components/schemas/DemoState'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/demo/pause:
    parameters: [{$ref: '#/components/parameters/demoNetwork'}]
    post:
      operationId: pauseDemo
      tags: [Demo]
      summary: Pause the demo
      responses:
        '200':
          description: Its state
          content: {application/json: {schema: {$ref: '#/components/schemas/DemoState'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/demo/resume:
    parameters: [{$ref: '#/components/parameters/demoNetwork'}]
    post:
      operationId: resumeDemo
      tags: [Demo]
      summary: Resume the demo, overwriting its traffic
      responses:
        '200':
          description: Its state
          content: {application/json: {schema: {$ref: '#/components/schemas/DemoState'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/session:
    get:
      operationId: whoAmI
      tags: [Access]
      summary: Who you are, and your role
      responses:
        '200':
          description: The caller
          content: {application/json: {schema: {$ref: '#/components/schemas/Caller'}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: signIn
      tags: [Access]
      summary: Sign a browser in
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {required: [token], properties: {token: {type: string, format: password}}}
      responses:
        '303': {description: To the dashboard with a session cookie}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: signOut
      tags: [Access]
      summary: Sign a browser out
      responses:
        '204': {description: The cookie is removed}
        default: {$ref: '#/components/responses/Problem'}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: Needed where the gateway has tokens or OIDC}
  parameters:
    id: {name: id, in: path, required: true, example: cost239, schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,127}$'}}
    idempotencyKey: {name: Idempotency-Key, in: header, description: A change with a recent key changes nothing, schema: {type: string, maxLength: 256}}
    revision: {name: revision, in: query, description: The revision to wait for, schema: {type: integer}}
    demoNetwork: {name: network, in: query, description: 'One network of the demo; without it, pause and resume act on both and the answer is of cost239', schema: {type: string, enum: [rhine, cost239]}}
    format: {name: format, in: query, required: true, schema: {type: string, enum: [csv, xlsx, openconfig, gnpy]}}
    filename: {name: filename, in: query, description: Names the file in messages, schema: {type: string}}
    totalTbps: {name: totalTbps, in: query, description: Scales the traffic or makes a gravity matrix, schema: {type: number}}
    dateOrder: {name: dateOrder, in: query, schema: {type: string, enum: [day-first, month-first]}}
    decimalMark: {name: decimalMark, in: query, schema: {type: string, enum: [point, comma]}}
    sheet: {name: sheet, in: query, description: The sheets to read, schema: {type: array, items: {type: string}}}
    column: {name: column, in: query, description: 'ROLE=HEADER, for which column is which', schema: {type: array, items: {type: string}}}
    ignoreColumn: {name: ignoreColumn, in: query, description: Columns to leave out, schema: {type: array, items: {type: string}}}
    where: {name: where, in: query, description: 'HEADER=VALUE, for the rows to read', schema: {type: array, items: {type: string}}}
    fillDown: {name: fillDown, in: query, description: Columns whose empty cells repeat the one above, schema: {type: array, items: {type: string}}}
    rateUnit: {name: rateUnit, in: query, description: Of rates whose cells name none, schema: {type: string}}
    lengthUnit: {name: lengthUnit, in: query, description: Of lengths whose cells name none, schema: {type: string}}
    linkDirection: {name: linkDirection, in: query, description: What an entry of a list of links is, schema: {type: string, enum: [both-ways, one-way, paired]}}
    trafficDirection: {name: trafficDirection, in: query, description: Whether each rate also flows back, schema: {type: string, enum: [both-ways, one-way]}}
    matrixSources: {name: matrixSources, in: query, description: Where a traffic matrix has its sources, schema: {type: string, enum: [rows, columns]}}
    hiddenRows: {name: hiddenRows, in: query, description: What to do with hidden and struck-out rows, schema: {type: string, enum: [read, skip]}}
    coordinates: {name: coordinates, in: query, description: What the x and y of a graph are, schema: {type: string, enum: [degrees, drawing]}}
    encoding: {name: encoding, in: query, description: Of text that is not UTF-8, schema: {type: string}}
    strategy: {name: strategy, in: query, schema: {type: string, enum: [energy, paper, shortest]}}
    effort: {name: effort, in: query, schema: {type: string, enum: [fast, normal, thorough]}}
    seed: {name: seed, in: query, schema: {type: integer}}
  requestBodies:
    Network:
      description: Recognised by content, whatever its type
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Scenario'}
          example:
            name: tiny
            nodes: [{id: London}, {id: Paris}]
            links: [{from: London, to: Paris, km: 343}]
            demands: [{from: Paris, to: London, gbps: 600}]
        multipart/form-data:
          schema:
            type: object
            required: [network]
            properties:
              network: {type: string, format: binary}
              traffic: {type: string, format: binary}
              sites: {type: string, format: binary}
              catalogue: {type: string, format: binary}
              extraEquipment: {type: string, format: binary}
        application/octet-stream: {schema: {type: string, format: binary}}
    Traffic:
      description: Recognised by content, whatever its type
      required: true
      content:
        application/json:
          schema: {required: [demands], properties: {demands: {type: array, items: {$ref: '#/components/schemas/RateChange'}}}}
          example: {demands: [{from: Paris, to: London, gbps: 900}]}
        application/octet-stream: {schema: {type: string, format: binary}}
  responses:
    Accepted:
      description: Kafka has the change
      content: {application/json: {schema: {$ref: '#/components/schemas/Accepted'}}}
    Download:
      description: A workbook, a zip of several files, or HTML
      headers: {Wattpath-Warning: {description: Something that the export assumed, schema: {type: string}}}
      content: {'*/*': {schema: {type: string, format: binary}}}
    Problem:
      description: An RFC 9457 problem
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
  schemas:
    Accepted:
      type: object
      required: [revision]
      properties:
        revision: {type: integer}
        warnings: {type: array, items: {type: string}}
        understood: {type: array, items: {type: string}, description: A line for each table that was read}
    RateChange:
      type: object
      required: [from, to, gbps]
      properties:
        id: {type: string}
        from: {type: string}
        to: {type: string}
        gbps: {type: number}
        keep: {type: boolean, description: A rate of 0 then leaves the demand listed as idle}
    LinkChange:
      type: object
      required: [id, down]
      properties:
        id: {type: string}
        down: {type: boolean}
    Changes:
      type: object
      properties:
        demands: {type: array, items: {$ref: '#/components/schemas/RateChange'}}
        links: {type: array, items: {$ref: '#/components/schemas/LinkEdit'}}
        parameters: {type: object, description: By name; null restores the default}
        protection: {type: object, description: 'By the id of a demand: none, 1+1, reroute, or null for that of the parameters'}
        afresh: {type: boolean}
    LinkEdit:
      type: object
      description: Any fields of a scenario's link. Those that are left out stay, and null restores a default. A new id adds a link, which needs from, to and km
      properties:
        id: {type: string}
        from: {type: string}
        to: {type: string}
        km: {type: number}
        down: {type: boolean}
        remove: {type: boolean}
    Scenario:
      type: object
      description: A scenario file; docs/schemas has its JSON Schema
      required: [nodes, links]
      properties:
        name: {type: string}
        nodes: {type: array, items: {type: object}}
        links: {type: array, items: {type: object}}
        demands: {type: array, items: {type: object}}
        parameters: {type: object}
        metrics: {type: array, items: {type: object}}
    Plan:
      type: object
      description: A plan file; docs/schemas has its JSON Schema
      required: [power, lightpaths, flows, blocked]
      properties:
        formatVersion: {type: integer}
        revision: {type: integer}
        power: {$ref: '#/components/schemas/Power'}
        saving: {type: object}
        bounds: {type: object}
        statistics: {type: object}
        lightpaths: {type: array, items: {type: object}}
        flows: {type: array, items: {type: object}}
        blocked: {type: array, items: {type: object}}
        fibres: {type: array, items: {type: object}}
        reroutes: {type: array, items: {type: object}}
        change: {type: object}
    Power:
      type: object
      properties:
        transpondersW: {type: number}
        groomingW: {type: number}
        amplifiersW: {type: number}
        totalW: {type: number}
    Status:
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        nodes: {type: integer}
        links: {type: integer}
        demands: {type: integer}
        offeredGbps: {type: number}
        strategy: {type: string}
        effort: {type: string}
        seed: {type: integer}
        acceptedRevision: {type: integer}
        changedBy: {type: string}
        plannedRevision: {type: integer}
        plannedAt: {type: string, format: date-time}
        planAgeSeconds: {type: number}
        pending: {type: boolean}
        totalW: {type: number}
        synthetic: {type: boolean}
        deadLetters: {$ref: '#/components/schemas/DeadLetters'}
        progress: {$ref: '#/components/schemas/Progress'}
        measuredAt: {type: string, format: date-time, description: When the rates that a feed last sent were measured}
        measuredAgeSeconds: {type: number}
    Progress:
      type: object
      description: Of a plan that has taken more than half a second
      properties:
        revision: {type: integer}
        startedAt: {type: string, format: date-time}
        stage: {type: string}
        fraction: {type: number, description: 'Of the stage, from 0 to 1'}
        bestW: {type: number, description: The search's estimate for its best design so far}
        attempt: {type: integer}
    DeadLetters:
      type: object
      properties:
        count: {type: integer}
        latest: {type: array, items: {$ref: '#/components/schemas/DeadLetter'}}
    DeadLetter:
      type: object
      properties:
        revision: {type: integer}
        time: {type: string, format: date-time}
        author: {type: string}
        cause: {type: string}
    Summary:
      type: object
      properties:
        revision: {type: integer}
        time: {type: string, format: date-time}
        author: {type: string}
        events: {type: integer}
        types: {type: array, items: {type: string}}
        offeredGbps: {type: number}
        lightpaths: {type: integer}
        churn: {type: number}
        power: {$ref: '#/components/schemas/Power'}
        saving: {type: object}
        statistics: {type: object}
        change: {type: object}
        stepsLeftOut: {type: integer}
        cause: {$ref: '#/components/schemas/Cause'}
        reason: {type: string, description: The cause in one line}
    Cause:
      type: object
      description: How the scenario differs from that of the plan before. A list has at most 100 names.
      properties:
        first: {type: boolean, description: "The network's first plan."}
        replaced: {type: boolean, description: "A whole scenario was uploaded."}
        optimised: {type: boolean, description: "It was planned afresh."}
        optimiseDeferred: {type: boolean, description: "It repairs a cut first, and an optimise follows."}
        cut: {type: array, items: {type: string}}
        repaired: {type: array, items: {type: string}}
        linksAdded: {type: array, items: {type: string}}
        linksChanged: {type: array, items: {type: string}}
        linksRemoved: {type: array, items: {type: string}}
        parameters: {type: array, items: {type: string}}
        demandsChanged: {type: integer}
    Period:
      type: object
      properties:
        from: {type: string, format: date-time, description: Later than was asked for if the history does not reach back so far}
        to: {type: string, format: date-time}
        plans: {type: integer}
        used: {$ref: '#/components/schemas/EnergyUse'}
        saved: {$ref: '#/components/schemas/EnergyUse'}
        hoursWithoutBaseline: {type: number}
        amplifiersOn: {type: object, description: Saved with every amplifier on; by baseline, additionalProperties: {$ref: '#/components/schemas/EnergyUse'}}
    EnergyUse:
      type: object
      properties:
        kwh: {type: number, description: With the parameter pue}
        cost: {type: number, description: Where pricePerKwh is set}
        co2Kg: {type: number, description: Where carbonGPerKwh is set}
    Snapshot:
      type: object
      properties:
        status: {$ref: '#/components/schemas/Status'}
        scenario: {$ref: '#/components/schemas/Scenario'}
        plan: {$ref: '#/components/schemas/Plan'}
    WhatIf:
      type: object
      properties:
        baseRevision: {type: integer}
        before: {$ref: '#/components/schemas/Summary'}
        scenario: {$ref: '#/components/schemas/Scenario'}
        plan: {$ref: '#/components/schemas/Plan'}
        cut: {$ref: '#/components/schemas/Cut'}
    Cut:
      type: object
      description: The traffic hit is the sum of what is protected, restored, waiting and lost
      properties:
        link: {type: string}
        riskGroup: {type: string}
        links: {type: array, items: {type: string}}
        hitGbps: {type: number}
        protectedGbps: {type: number, description: On its backup at once}
        restoredGbps: {type: number, description: Carried again on fibres that are awake}
        waitingGbps: {type: number, description: Carried again once amplifiers have woken}
        lostGbps: {type: number}
        unprotectedGbps: {type: number, description: Left with no backup}
        displacedGbps: {type: number, description: Not hit but made to give way}
        fibresWoken: {type: array, items: {type: string}}
        setUpOrRetuned: {type: integer}
        deltaW: {type: number}
        atOnce: {$ref: '#/components/schemas/AtOnce'}
        modules: {type: integer, description: The transceivers that the re-plan needs beyond those at work}
    CutAtOnce:
      type: object
      properties:
        link: {type: string}
        riskGroup: {type: string}
        links: {type: array, items: {type: string}}
        atOnce: {$ref: '#/components/schemas/AtOnce'}
    AtOnce:
      type: object
      description: The first second of a cut, on the lightpaths that stay lit. The three rates add up to the plan's
      properties:
        carriedGbps: {type: number}
        lostGbps: {type: number, description: Has no room until other lightpaths are lit}
        severedGbps: {type: number, description: Has no fibre route left}
        fullest: {$ref: '#/components/schemas/BundleLoad'}
    BundleLoad:
      type: object
      description: All the lit lightpaths from one node to another
      properties:
        from: {type: string}
        to: {type: string}
        gbps: {type: number}
        capacityGbps: {type: number}
    DemoState:
      type: object
      properties:
        state: {type: string, enum: ['off', running, paused]}
        pausedBecause: {type: string, enum: [requested, changed]}
        network: {type: string}
        synthetic: {type: boolean}
        timeOfDay: {type: string}
        step: {type: integer}
        steps: {type: integer}
        ahead: {type: boolean, description: Planned for a forecast}
        networks: {type: array, items: {type: string}, description: The dashboard opens on the first}
    Caller:
      type: object
      properties:
        name: {type: string}
        role: {type: string, enum: [reader, operator]}
        authentication: {type: string, enum: [none, token, oidc]}
        signOutUrl: {type: string, description: The OIDC issuer's page that ends its own session.}
    Problem:
      type: object
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        problems: {type: array, items: {$ref: '#/components/schemas/Fault'}}
    Fault:
      type: object
      properties:
        place: {type: string}
        cause: {type: string}
